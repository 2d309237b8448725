package org.geobeta.footing;

import org.geobeta.probability.internal.TotalLoad;

/** Sampled footings with their importance weights. */
final class SampleBlock {
    private final Resistance[] resistances;
    private final double[] weights;

    SampleBlock(Resistance[] resistances, double[] weights) {
        this.resistances = resistances;
        this.weights = weights;
    }

    /** Adds each footing's weighted probability of failing in this shaking to the sum of its scrambling. */
    void addFailures(Shaking shaking, TotalLoad load, double[] sums) {
        for (int s = 0; s < weights.length; s++) {
            sums[s % SamplePoints.SCRAMBLINGS] += weights[s] * load.exceedance(resistances[s].under(shaking));
        }
    }
}
