package org.geobeta.probability;

import org.geobeta.internal.Require;

/** The Gumbel distribution of a largest value. A standard deviation of 0 gives a fixed value. */
public record Gumbel(double mean, double standardDeviation) implements Distribution {
    private static final double EULER = 0.5772156649015329;
    private static final double SCALE_OVER_DEVIATION = Math.sqrt(6) / Math.PI;

    public Gumbel {
        Require.finite("mean", mean);
        Require.notNegative("standard deviation", standardDeviation);
    }

    @Override
    public double fromStandardNormal(double z) {
        return isFixed()
                ? mean
                : mean
                        - SCALE_OVER_DEVIATION
                                * standardDeviation
                                * (EULER + Math.log(StandardNormal.cumulativeHazard(-z)));
    }
}
