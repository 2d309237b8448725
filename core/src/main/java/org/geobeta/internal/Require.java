package org.geobeta.internal;

/** Argument checks that name the argument and refuse NaN. */
public final class Require {
    private Require() {}

    public static double finite(String name, double value) {
        that(Double.isFinite(value), name, value, "a finite number");
        return value;
    }

    public static double positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name, value, "above 0 and finite");
        return value;
    }

    public static double notNegative(String name, double value) {
        that(value >= 0 && Double.isFinite(value), name, value, "at least 0 and finite");
        return value;
    }

    public static double between(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw refusal(name, value, "from " + min + " to " + max);
        }
        return value;
    }

    public static void that(boolean condition, String name, double value, String allowed) {
        if (!condition) {
            throw refusal(name, value, allowed);
        }
    }

    private static IllegalArgumentException refusal(String name, double value, String allowed) {
        return new IllegalArgumentException(name + " is " + value + " but must be " + allowed);
    }
}
