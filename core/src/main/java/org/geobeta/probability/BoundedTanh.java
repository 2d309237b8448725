package org.geobeta.probability;

import org.geobeta.internal.Require;

/**
 * The bounded distribution of Fenton and Griffiths: min + (max - min)/2 [1 + tanh(s G / 2π)], with G standard normal.
 *
 * @param scale s. It is bell-shaped for small values, nearly uniform at 5, and U-shaped beyond
 */
public record BoundedTanh(double min, double max, double scale) implements Distribution {
    public static final double MAX_SCALE = 10;

    public BoundedTanh {
        Require.finite("min", min);
        Require.that(max >= min && Double.isFinite(max), "max", max, "finite and at least min");
        Require.between("scale", scale, 0, MAX_SCALE);
    }

    /** The distribution that always takes one value. */
    public static BoundedTanh fixed(double value) {
        return new BoundedTanh(value, value, 0);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double standardDeviation() {
        if (isFixed()) {
            return 0;
        }
        // The trapezoid rule converges geometrically here; this step gives full precision up to the largest scale.
        double step = 0.05;
        double variance = 0;
        for (int i = 1; i * step < 9; i++) {
            double deviation = fromStandardNormal(i * step) - mean();
            variance += 2 * step * deviation * deviation * StandardNormal.density(i * step);
        }
        return Math.sqrt(variance);
    }

    @Override
    public boolean isFixed() {
        return min == max || scale == 0;
    }

    @Override
    public double fromStandardNormal(double z) {
        // (1 + tanh x)/2 = 1/(1 + exp(-2x)), which is faster than Math.tanh.
        return min + (max - min) / (1 + Math.exp(-scale * z / Math.PI));
    }
}
