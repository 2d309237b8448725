package org.geobeta.hazard;

import java.util.List;
import java.util.Optional;
import org.geobeta.internal.Require;

/** The peak ground acceleration at a site against return period. */
public interface HazardCurve {
    /** The acceleration, in g, that is exceeded once in this many years on average. It never falls with the period. */
    double pga(double returnPeriod);

    /** The return periods that data support, if known. Outside them the curve is extrapolated. */
    Optional<ReturnPeriodRange> dataRange();

    /** How often a year this acceleration is exceeded: 0 above a curve's greatest value, infinite below its least. */
    default double annualRate(double pga) {
        Require.notNegative("PGA", pga);
        double frequent = -100;
        double rare = 100;
        if (pga(Math.exp(frequent)) > pga) {
            return Double.POSITIVE_INFINITY;
        }
        if (pga(Math.exp(rare)) <= pga) {
            return 0;
        }
        while (rare - frequent > 1e-13) {
            double middle = (frequent + rare) / 2;
            if (pga(Math.exp(middle)) > pga) {
                rare = middle;
            } else {
                frequent = middle;
            }
        }
        return Math.exp(-rare);
    }

    /** The return periods at which the curve has a corner, shortest first. Integrals are split there. */
    default List<Double> corners() {
        return List.of();
    }
}
