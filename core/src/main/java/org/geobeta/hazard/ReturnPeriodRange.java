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

    /** Whether a period lies inside, or so near an end that it is its rounded name: 2475 years for 2% in 50. */
    public boolean reaches(double returnPeriod) {
        return returnPeriod >= shortest / 1.003 && returnPeriod <= longest * 1.003;
    }

    public boolean contains(double returnPeriod) {
        return returnPeriod >= shortest && returnPeriod <= longest;
    }
}
