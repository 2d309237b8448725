package org.geobeta.probability;

import org.geobeta.internal.Require;

/** The normal distribution. A standard deviation of 0 gives a fixed value. */
public record Normal(double mean, double standardDeviation) implements Distribution {
    public Normal {
        Require.finite("mean", mean);
        Require.notNegative("standard deviation", standardDeviation);
    }

    @Override
    public double fromStandardNormal(double z) {
        return mean + standardDeviation * z;
    }
}
