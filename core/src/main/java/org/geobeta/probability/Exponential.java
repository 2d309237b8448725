package org.geobeta.probability;

import org.geobeta.internal.Require;

/** The exponential distribution, which starts at 0. Its standard deviation is its mean. */
public record Exponential(double mean) implements Distribution {
    public Exponential {
        Require.positive("mean", mean);
    }

    @Override
    public double standardDeviation() {
        return mean;
    }

    @Override
    public double fromStandardNormal(double z) {
        return mean * StandardNormal.cumulativeHazard(z);
    }
}
