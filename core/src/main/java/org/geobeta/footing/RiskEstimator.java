package org.geobeta.footing;

import java.util.List;
import org.geobeta.execution.Execution;

/** Estimates failure probabilities for one {@link FootingModel}. The same seed gives the same answers on any threads. */
public interface RiskEstimator {
    /** Whether the design has a finite width whose soil fits within the estimator's limits on cells. */
    boolean canAnalyse(Design design);

    /**
     * Answers the queries, in order. They share their random numbers, so differences between them are more precise
     * than their standard errors suggest.
     *
     * @throws IllegalArgumentException if a design cannot be analysed
     */
    List<FootingRisk> estimate(List<RiskQuery> queries, Execution execution);

    default FootingRisk estimate(RiskQuery query) {
        return estimate(List.of(query), Execution.onAllCores()).get(0);
    }
}
