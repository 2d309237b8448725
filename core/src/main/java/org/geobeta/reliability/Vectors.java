package org.geobeta.reliability;

/** Arithmetic on points of the standard normal space. Arguments are never changed. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** a + factor · b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }
}
