package org.geobeta.footing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geobeta.execution.Execution;
import org.geobeta.probability.Estimate;
import org.jspecify.annotations.Nullable;

/** The largest resistance factor that meets a goal, or why there is none. */
public final class RequiredFactor {
    /** The range of factors that is searched. */
    public static final double SMALLEST = 0.05;

    public static final double LARGEST = 3;

    /** How a search ended. */
    public enum Status {
        FOUND,
        /** No factor that could be analysed meets the target. */
        UNREACHABLE,
        /** Even the largest factor meets it. */
        ALWAYS_MET,
        /** The sampling error is too large to tell. */
        UNRESOLVED
    }

    private final Status status;
    private final @Nullable Estimate factor;
    private final FootingRisk nearest;

    RequiredFactor(Status status, @Nullable Estimate factor, FootingRisk nearest) {
        this.status = status;
        this.factor = factor;
        this.nearest = nearest;
    }

    /**
     * Solves for every goal, each by evaluating the estimator at its root.
     *
     * @param known risks that the same estimator has already given; they only shorten the search
     */
    public static List<RequiredFactor> solve(
            RiskEstimator estimator, List<FactorGoal> goals, List<FootingRisk> known, Execution execution) {
        List<FactorSearch> searches = goals.stream()
                .map(goal -> new FactorSearch(goal, estimator, known))
                .toList();
        Map<RiskQuery, FootingRisk> answered = new HashMap<>();
        // All searches step together, because a simulation answers many queries for the price of one.
        for (double left = 1; ; left /= 2) {
            List<FactorSearch> open = searches.stream()
                    .filter(search -> search.nextQuery().isPresent())
                    .toList();
            if (open.isEmpty()) {
                return searches.stream().map(FactorSearch::result).toList();
            }
            List<RiskQuery> queries = open.stream()
                    .map(search -> search.nextQuery().orElseThrow())
                    .toList();
            List<RiskQuery> distinct = queries.stream()
                    .distinct()
                    .filter(query -> !answered.containsKey(query))
                    .toList();
            if (!distinct.isEmpty()) {
                estimator
                        .estimate(distinct, execution.part(1 - left, 1 - left / 2))
                        .forEach(risk -> answered.put(risk.query(), risk));
            }
            for (int i = 0; i < open.size(); i++) {
                open.get(i).accept(Objects.requireNonNull(answered.get(queries.get(i))));
            }
        }
    }

    public Status status() {
        return status;
    }

    /** Present if the status is {@code FOUND}. */
    public Optional<Estimate> factor() {
        return Optional.ofNullable(factor);
    }

    /** The design tried that came closest to the target. */
    public FootingRisk nearest() {
        return nearest;
    }
}
