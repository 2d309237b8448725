package org.geobeta.hazard;

import org.geobeta.internal.Require;

/** Return periods in years, both ends included. */
public record ReturnPeriodRange(double shortest, double longest) {
    public ReturnPeriodRange {
        Require.positive("shortest return period", shortest);
        Require.that(
                longest > shortest && Double.isFinite(longest),
                "longest return period",
                longest,
                "finite and above the shortest");
    }

    public boolean contains(double returnPeriod) {
        return returnPeriod >= shortest && returnPeriod <= longest;
    }
}
