package org.geobeta.hazard;

import java.util.Optional;

/** The peak ground acceleration at a site against return period. */
public interface HazardCurve {
    /** The acceleration, in g, that is exceeded once in this many years on average. It never falls with the period. */
    double pga(double returnPeriod);

    /** The return periods that data support, if known. Outside them the curve is extrapolated. */
    Optional<ReturnPeriodRange> dataRange();
}
