package org.geobeta.probability;

/** A random variable, written as a rising function of a standard normal one. */
public interface Distribution {
    double mean();

    double standardDeviation();

    /** The value that is exceeded as often as a standard normal variable exceeds {@code z}. */
    double fromStandardNormal(double z);

    /** The inverse of {@link #fromStandardNormal}: infinite for a value that the variable is never below, or never above. */
    default double toStandardNormal(double value) {
        // Further out, a probability underflows.
        double low = -38;
        double high = 38;
        if (Double.isNaN(value) || fromStandardNormal(low) >= value || fromStandardNormal(high) <= value) {
            return value > fromStandardNormal(0)
                    ? Double.POSITIVE_INFINITY
                    : Double.isNaN(value) ? value : Double.NEGATIVE_INFINITY;
        }
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (fromStandardNormal(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Whether the variable always takes its mean. */
    default boolean isFixed() {
        return standardDeviation() == 0;
    }
}
