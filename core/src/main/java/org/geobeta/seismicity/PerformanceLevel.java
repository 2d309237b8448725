package org.geobeta.seismicity;

import org.geobeta.internal.Require;

/**
 * One earthquake that a code checks a design for.
 *
 * @param returnPeriod years
 * @param bandStart the shortest return period that the level stands for; its band ends where the next one starts
 * @param conditionalProbability of failure, if this is the lifetime's largest earthquake
 */
public record PerformanceLevel(double returnPeriod, double bandStart, double conditionalProbability) {
    public PerformanceLevel {
        Require.positive("return period", returnPeriod);
        Require.positive("start of the band", bandStart);
        Require.between("conditional probability", conditionalProbability, 0, 1);
    }
}
