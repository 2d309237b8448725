package org.geobeta.footing;

import static org.geobeta.footing.RequiredFactor.LARGEST;
import static org.geobeta.footing.RequiredFactor.SMALLEST;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geobeta.footing.RequiredFactor.Status;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * The search for one required factor: bracket the target, then interpolate in β against ln φ_g until a design's
 * failure probability is within a standard error of it.
 */
final class FactorSearch {
    /** Where to look for a bracket. Strong shaking can make p_f rise again as the footing widens, so all are tried. */
    private static final double[] LADDER = {LARGEST, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25, 0.18, 0.13, 0.09, SMALLEST};

    /** A standard error above this share of the target cannot place it: under about ten simulated failures. */
    private static final double LARGEST_ERROR = 1.0 / 3;

    /** With less of its risk from strong shaking, p_f is taken to rise with the factor. */
    private static final double STRONG_SHARE = 0.2;

    private static final int MAX_STEPS = 80;

    private final FactorGoal goal;
    private final RiskEstimator estimator;
    private final double targetBeta;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();
    private @Nullable RiskQuery next;
    private @Nullable RequiredFactor result;
    private int refinements;

    private record Trial(double factor, Estimate probability, FootingRisk risk) {
        double beta() {
            return StandardNormal.inverseSurvival(probability.value());
        }

        double logFactor() {
            return Math.log(factor);
        }
    }

    FactorSearch(FactorGoal goal, RiskEstimator estimator, List<FootingRisk> known) {
        this.goal = goal;
        this.estimator = estimator;
        targetBeta = StandardNormal.inverseSurvival(goal.target());
        known.stream().filter(risk -> goal.isAddressedBy(risk.query())).forEach(this::remember);
        advance();
    }

    Optional<RiskQuery> nextQuery() {
        return Optional.ofNullable(next);
    }

    RequiredFactor result() {
        return Objects.requireNonNull(result);
    }

    void accept(FootingRisk risk) {
        remember(risk);
        advance();
    }

    private void remember(FootingRisk risk) {
        double factor = risk.query().design().resistanceFactor();
        trials.put(factor, new Trial(factor, risk.lifetime(goal.integration()).probability(), risk));
    }

    private void advance() {
        next = null;
        Optional<Trial> safe = trials.descendingMap().values().stream()
                .filter(trial -> trial.probability().value() <= goal.target())
                .findFirst();
        OptionalDouble unexplored = possibleDip(safe.map(Trial::factor).orElse(0.0));
        if (unexplored.isPresent()) {
            next = goal.query(unexplored.getAsDouble());
            return;
        }
        if (safe.isEmpty()) {
            seekSafeFactor();
            return;
        }
        Trial low = safe.get();
        Map.Entry<Double, Trial> above = trials.higherEntry(low.factor());
        if (isBlurred(low)) {
            finish(Status.UNRESOLVED, null);
        } else if (above != null) {
            refine(low, above.getValue());
        } else if (low.factor() >= LARGEST) {
            finish(Status.ALWAYS_MET, null);
        } else {
            next = goal.query(Math.min(LARGEST, 1.4 * low.factor()));
        }
    }

    /**
     * In strong shaking a wider footing can be less safe, so p_f may dip under the target between two trials that
     * miss it. This is the next factor to try among those above the largest safe one.
     */
    private OptionalDouble possibleDip(double largestSafe) {
        Trial above = null;
        for (Trial trial : trials.tailMap(largestSafe, false).descendingMap().values()) {
            double nearness = Math.min(
                            trial.probability().value(),
                            above == null ? 1 : above.probability().value())
                    / goal.target();
            if (isStrong(trial) && nearness < 5 && !isBlurred(trial)) {
                if (above == null && trial.factor() < LARGEST) {
                    return OptionalDouble.of(Math.min(LARGEST, 1.4 * trial.factor()));
                }
                // The nearer the target, the finer the look.
                if (above != null
                        && above.factor() / trial.factor() > (nearness < 1.03 ? 1.06 : nearness < 1.25 ? 1.2 : 1.5)) {
                    return OptionalDouble.of(Math.sqrt(trial.factor() * above.factor()));
                }
            }
            above = trial;
        }
        return OptionalDouble.empty();
    }

    private boolean isStrong(Trial trial) {
        return trial.risk().lifetime(goal.integration()).strongShakingShare().orElse(0) > STRONG_SHARE;
    }

    private boolean isBlurred(Trial trial) {
        double error = trial.probability().standardError();
        return error > LARGEST_ERROR * goal.target()
                && Math.abs(trial.probability().value() - goal.target()) < 3 * error;
    }

    /** Goes down the ladder from the smallest factor tried, then tries the rungs that were passed over. */
    private void seekSafeFactor() {
        if (trials.values().stream().anyMatch(this::isBlurred)) {
            finish(Status.UNRESOLVED, null);
            return;
        }
        double smallestTried = trials.isEmpty() ? 0.6 : trials.firstKey();
        List<Double> untried = Arrays.stream(LADDER)
                .filter(factor -> !trials.containsKey(factor))
                .filter(factor -> factor == SMALLEST
                        || trials.subMap(factor / 1.15, factor * 1.15).isEmpty())
                .filter(factor -> estimator.canAnalyse(new Design(goal.designShaking(), factor)))
                .boxed()
                .sorted(Comparator.comparing(factor -> factor > smallestTried))
                .toList();
        if (!untried.isEmpty()) {
            next = goal.query(untried.get(0));
        } else if (trials.isEmpty()) {
            throw new IllegalArgumentException("no resistance factor gives a design that can be analysed");
        } else {
            finish(Status.UNREACHABLE, null);
        }
    }

    private void refine(Trial low, Trial high) {
        boolean narrow = high.factor() - low.factor() < 1e-6 * low.factor();
        Trial near = miss(low) < miss(high) ? low : high;
        // A trial that is on target at the near side of a dip says little of where p_f rises through it again.
        boolean mayDip = isStrong(near)
                && high.probability().value() < 1.25 * goal.target()
                && high.factor() > 1.03 * low.factor();
        if (narrow || (isOnTarget(near) && !mayDip)) {
            if (isBlurred(near)) {
                finish(Status.UNRESOLVED, null);
            } else {
                double factor = narrow ? low.factor() : interpolate(low, high);
                finish(Status.FOUND, new Estimate(factor, factor * logError(low, high, near)));
            }
        } else if (++refinements > MAX_STEPS) {
            finish(Status.UNRESOLVED, null);
        } else {
            // Every third step bisects, so that a jump in p_f cannot stall the search.
            double middle = Math.sqrt(low.factor() * high.factor());
            double guess = refinements % 3 == 0 || mayDip ? middle : interpolate(low, high);
            next = goal.query(guess > low.factor() && guess < high.factor() ? guess : middle);
        }
    }

    private boolean isOnTarget(Trial trial) {
        return Math.abs(trial.probability().value() - goal.target())
                <= Math.max(trial.probability().standardError(), 1e-5 * goal.target());
    }

    private double miss(Trial trial) {
        return Math.abs(trial.beta() - targetBeta);
    }

    /** Inverse interpolation, with a third point if there is one and it keeps the answer in the bracket. */
    private double interpolate(Trial low, Trial high) {
        if (!Double.isFinite(low.beta() - high.beta())) {
            return isOnTarget(low)
                    ? low.factor()
                    : isOnTarget(high) ? high.factor() : Math.sqrt(low.factor() * high.factor());
        }
        double slope = (high.logFactor() - low.logFactor()) / (high.beta() - low.beta());
        double linear = low.logFactor() + slope * (targetBeta - low.beta());
        Optional<Trial> third = Stream.of(trials.lowerEntry(low.factor()), trials.higherEntry(high.factor()))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .min(Comparator.comparingDouble(this::miss));
        double quadratic = third.map(other -> linear
                        + ((other.logFactor() - high.logFactor()) / (other.beta() - high.beta()) - slope)
                                / (other.beta() - low.beta())
                                * (targetBeta - low.beta())
                                * (targetBeta - high.beta()))
                .orElse(linear);
        return Math.exp(quadratic > low.logFactor() && quadratic < high.logFactor() ? quadratic : linear);
    }

    /** The standard error of ln φ_g, from the slope between the nearest trials that differ by more than noise. */
    private double logError(Trial low, Trial high, Trial near) {
        double error = near.probability().standardError();
        Predicate<Trial> clear = trial ->
                Math.abs(trial.probability().value() - goal.target()) > 3 * error && Double.isFinite(trial.beta());
        Trial from = trials.headMap(low.factor(), true).descendingMap().values().stream()
                .filter(clear)
                .findFirst()
                .orElse(low);
        Trial to = trials.tailMap(high.factor(), true).values().stream()
                .filter(clear)
                .findFirst()
                .orElse(high);
        double span = to.logFactor() - from.logFactor();
        double rise = Math.abs(from.beta() - to.beta());
        return error == 0
                ? 0
                : Double.isFinite(rise) && rise > 0
                        ? error / StandardNormal.density(targetBeta) * span / rise
                        : span / 2;
    }

    private void finish(Status status, @Nullable Estimate factor) {
        // Among equals, as on a flat stretch, the one with the nearest factor.
        Comparator<Trial> closeness = factor == null
                ? Comparator.comparingDouble(this::miss).thenComparingDouble(trial -> -trial.factor())
                : Comparator.comparingDouble(trial -> Math.abs(trial.factor() - factor.value()));
        result = new RequiredFactor(
                status, factor, Collections.min(trials.values(), closeness).risk());
    }
}
