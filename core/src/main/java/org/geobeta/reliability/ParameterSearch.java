package org.geobeta.reliability;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.StandardNormal;

/** Solves for a design parameter. One cheap FORM search at a time finds a first guess; the real analysis has the last word. */
final class ParameterSearch {
    private static final int MOST_TRIALS = 40;

    /** In β, for a method without sampling error. */
    private static final double TOLERANCE = 1e-5;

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
    private final double from;
    private final double to;
    private final double target;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    ParameterSearch(
            DoubleFunction<Reliability> analysis,
            DoubleFunction<Reliability> guide,
            double from,
            double to,
            double target) {
        this.analysis = analysis;
        this.guide = guide;
        this.from = from;
        this.to = to;
        this.target = target;
    }

    DesignSolution run() {
        double guess = guess();
        double step = 1e-4 * (to - from);
        double slope = (guided(Math.min(to, guess + step)) - guided(Math.max(from, guess - step))) / (2 * step);
        double next = guess;
        for (int count = 0; count < MOST_TRIALS && !Double.isNaN(next); count++) {
            Trial trial = trial(next);
            if (trial.meets()) {
                return found(trial, slope);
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
            double excess = guided(value);
            if (excess * excessBefore <= 0) {
                return Math.max(
                        from,
                        Math.min(
                                to,
                                new BrentSolver(0, 1e-9 * (to - from), TOLERANCE / 10)
                                        .findRoot(
                                                x -> DoubleStream.of(guided(x))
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
                return width < 1e-10 * (to - from)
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

    private DesignSolution found(Trial trial, double guidedSlope) {
        if (trial.error() == 0) {
            return new DesignSolution(DesignSolution.Status.FOUND, new Estimate(trial.value(), 0), trial.analysis());
        }
        // The slope turns the error of β into one of the value. A secant gives it where two trials differ by more than
        // noise.
        double slope = trials.values().stream()
                .filter(other -> Math.abs(other.excess()) > 10 * trial.error())
                .min(Comparator.comparingDouble(other -> Math.abs(other.excess())))
                .map(other -> (other.excess() - trial.excess()) / (other.value() - trial.value()))
                .orElse(guidedSlope);
        double error = Math.hypot(trial.error(), trial.excess()) / Math.abs(slope);
        return new DesignSolution(
                DesignSolution.Status.FOUND,
                new Estimate(trial.value(), error < to - from ? error : to - from),
                trial.analysis());
    }
}
