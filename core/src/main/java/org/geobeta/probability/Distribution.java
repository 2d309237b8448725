package org.geobeta.probability;

/** A random variable, written as a rising function of a standard normal one. */
public interface Distribution {
    double mean();

    double standardDeviation();

    /** The value that is exceeded as often as a standard normal variable exceeds {@code z}. */
    double fromStandardNormal(double z);

    /** Whether the variable always takes its mean. */
    default boolean isFixed() {
        return standardDeviation() == 0;
    }
}
