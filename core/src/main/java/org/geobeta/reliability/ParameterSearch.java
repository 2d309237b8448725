package org.geobeta.reliability;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.StandardNormal;

/** Solves for a design parameter. One cheap FORM search at a time finds a first guess; the real analysis has the last word. */
final class ParameterSearch {
    private static final int MOST_TRIALS = 40;

    /** In β, for a method without sampling error. */
    private static final double TOLERANCE = 1e-5;

    /** An excess of this many standard errors surely has its sign. */
    private static final double CLEAR = 4;
    /** Stands for an index that is infinite. */
    private static final double BEYOND = 40;

    /** {@code excess} is the index less the target, and NaN where it is not known even on which side that lies. */
    private record Trial(double value, double excess, double error, Reliability analysis) {
        boolean meets() {
            return analysis.converged() && Math.abs(excess) <= Math.max(TOLERANCE, error);
        }
    }

    private final DoubleFunction<Reliability> analysis;
    private final DoubleFunction<Reliability> guide;
    private final DoublePredicate mediansFail;
    private final double from;
    private final double to;
    private final double target;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    ParameterSearch(
            DoubleFunction<Reliability> analysis,
            DoubleFunction<Reliability> guide,
            DoublePredicate mediansFail,
            double from,
            double to,
            double target) {
        this.analysis = analysis;
        this.guide = guide;
        this.mediansFail = mediansFail;
        this.from = from;
        this.to = to;
        this.target = target;
    }

    DesignSolution run() {
        double guess = guess();
        double slope = guidedSlope(guess);
        double next = guess;
        for (int count = 0; count < MOST_TRIALS && !Double.isNaN(next); count++) {
            Trial trial = trial(next);
            if (trial.meets()) {
                return found(trial);
            }
            if (Double.isNaN(trial.excess())) {
                return new DesignSolution(DesignSolution.Status.UNRESOLVED, null, trial.analysis());
            }
            next = next(trial, count < 3 ? slope : Double.NaN, count);
        }
        boolean met = trials.values().stream().allMatch(trial -> trial.excess() > 0);
        boolean missed = trials.values().stream().allMatch(trial -> trial.excess() < 0);
        return new DesignSolution(
                met
                        ? DesignSolution.Status.ALWAYS_MET
                        : missed ? DesignSolution.Status.UNREACHABLE : DesignSolution.Status.UNRESOLVED,
                null,
                Collections.min(trials.values(), Comparator.comparingDouble(trial -> Math.abs(trial.excess())))
                        .analysis());
    }

    /** Where FORM meets the target, from a scan that survives searches which fail far from it. */
    private double guess() {
        double before = from;
        double excessBefore = Double.NaN;
        for (int i = 0; i <= 12; i++) {
            double value = from > 0 ? from * Math.pow(to / from, i / 12.0) : from + (to - from) * i / 12;
            double excess = guidedOrSide(value);
            if (excess * excessBefore <= 0) {
                return Math.max(
                        from,
                        Math.min(
                                to,
                                new BrentSolver(1e-12, 1e-16 * (value - before), TOLERANCE / 10)
                                        .findRoot(
                                                x -> DoubleStream.of(guidedOrSide(x))
                                                        .filter(Double::isFinite)
                                                        .findFirst()
                                                        .orElse(0),
                                                before,
                                                value)));
            }
            if (!Double.isNaN(excess)) {
                before = value;
                excessBefore = excess;
            }
        }
        return (from + to) / 2;
    }

    /** Where FORM gives no index, as when that is very large, the medians still tell the side. */
    private double guidedOrSide(double value) {
        double excess = guided(value);
        try {
            return !Double.isNaN(excess) ? excess : mediansFail.test(value) ? -BEYOND : BEYOND;
        } catch (UndefinedMarginException e) {
            return Double.NaN;
        }
    }

    /** Over a step that is small on the index's own scale, whatever the range is. NaN if FORM gives none. */
    private double guidedSlope(double value) {
        for (double step = 1e-4 * (to - from);
                step > 1e-12 * Math.abs(value) && step > 1e-30 * (to - from);
                step /= 30) {
            double low = Math.max(from, value - step);
            double high = Math.min(to, value + step);
            double change = guided(high) - guided(low);
            if (Math.abs(change) < 0.2) {
                return change / (high - low);
            }
        }
        return Double.NaN;
    }

    private double guided(double value) {
        try {
            return guide.apply(value).beta().orElse(Double.NaN) - target;
        } catch (UndefinedMarginException e) {
            // It is only a guess. The real analysis reports such values if the answer lies among them.
            return Double.NaN;
        }
    }

    private Trial trial(double value) {
        Reliability result = analysis.apply(value);
        double beta = switch (result.status()) {
            case NO_FAILURE_FOUND -> BEYOND;
            case NO_SURVIVAL_FOUND -> -BEYOND;
            default ->
                result.beta()
                        .orElse(result.probability().stream()
                                .map(p -> p == 0 ? BEYOND : -BEYOND)
                                .findFirst()
                                .orElse(Double.NaN));
        };
        double error = result.standardError().stream()
                .map(each -> each / StandardNormal.density(beta))
                .findFirst()
                .orElse(0);
        // A rough answer still tells the side, if it is far from the target.
        boolean telling = result.converged() || Math.abs(beta - target) > 0.5 + 4 * error;
        Trial trial = new Trial(value, telling ? beta - target : Double.NaN, error, result);
        trials.put(value, trial);
        return trial;
    }

    /** The next value to try, or NaN if none is left. */
    private double next(Trial last, double slope, int count) {
        Trial before = null;
        for (Trial trial : trials.values()) {
            if (before != null && before.excess() * trial.excess() < 0) {
                double share = before.excess() / (before.excess() - trial.excess());
                double width = trial.value() - before.value();
                // Halving now and then keeps a curved index from stalling the secant.
                return width < 1e-10 * Math.max(1e-10 * (to - from), Math.abs(trial.value()))
                        ? Double.NaN
                        : before.value()
                                + width * (count % 3 == 2 && count > 2 ? 0.5 : Math.max(0.01, Math.min(0.99, share)));
            }
            before = trial;
        }
        double newton = Math.max(from, Math.min(to, last.value() - last.excess() / slope));
        return DoubleStream.of(newton, from, to)
                .filter(value -> !Double.isNaN(value) && !trials.containsKey(value))
                .findFirst()
                .orElse(Double.NaN);
    }

    private DesignSolution found(Trial trial) {
        if (trial.error() == 0) {
            return new DesignSolution(DesignSolution.Status.FOUND, new Estimate(trial.value(), 0), trial.analysis());
        }
        // The slope turns the error of β into one of the value. Without a slope, meeting the target says nothing.
        double slope = guidedSlope(trial.value());
        if (!holds(slope, trial)) {
            slope = Math.min(secant(trial, -1), secant(trial, 1));
        }
        return Double.isNaN(slope)
                ? new DesignSolution(DesignSolution.Status.UNRESOLVED, null, trial.analysis())
                : new DesignSolution(
                        DesignSolution.Status.FOUND,
                        new Estimate(trial.value(), Math.hypot(trial.error(), trial.excess()) / Math.abs(slope)),
                        trial.analysis());
    }

    /** Whether FORM's index keeps this slope for some standard errors to both sides. */
    private boolean holds(double slope, Trial trial) {
        double change = 2 * CLEAR * trial.error();
        double low = trial.value() - change / slope;
        double high = trial.value() + change / slope;
        if (!(Math.min(low, high) >= from && Math.max(low, high) <= to)) {
            return false;
        }
        double here = guided(trial.value());
        return here - guided(low) > change / 2 && guided(high) - here > change / 2;
    }

    /** The size of the slope toward a near trial whose excess clearly has this sign. NaN if no value has. */
    private double secant(Trial trial, int sign) {
        Predicate<Trial> clear = other -> sign * other.excess() > CLEAR * trial.error();
        Optional<Trial> found = trials.values().stream()
                .filter(clear)
                .min(Comparator.comparingDouble(other -> Math.abs(other.value() - trial.value())))
                .or(() -> DoubleStream.of(from, to)
                        .filter(end -> !trials.containsKey(end))
                        .mapToObj(this::trial)
                        .filter(clear)
                        .findFirst());
        if (found.isEmpty()) {
            return Double.NaN;
        }
        Trial other = found.get();
        for (int count = 0; count < 6 && Math.abs(other.excess()) > 8 * CLEAR * trial.error(); count++) {
            Trial nearer = trial(trial.value()
                    + (other.value() - trial.value())
                            * Math.max(0.1, 4 * CLEAR * trial.error() / Math.abs(other.excess())));
            if (!clear.test(nearer)) {
                break;
            }
            other = nearer;
        }
        return Math.abs((other.excess() - trial.excess()) / (other.value() - trial.value()));
    }
}
