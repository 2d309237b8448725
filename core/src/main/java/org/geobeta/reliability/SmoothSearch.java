package org.geobeta.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One search for a design point: the step of Hasofer, Lind, Rackwitz and Fiessler, with a line search on a merit
 * function, and a BFGS estimate of the curvature so that it converges on strongly curved surfaces too.
 */
final class SmoothSearch {
    /** The distance from the surface, and the part of u across the gradient, at which it has converged. */
    private static final double OFF_SURFACE = 1e-7;

    private static final double OFF_GRADIENT = 1e-5;

    private static final double LONGEST_STEP = 8;
    private static final int MOST_HALVINGS = 16;

    private final Probe probe;

    /** The inverse Hessian of the Lagrangian is the identity plus rank-two updates, kept as steps and changes of gradient. */
    private final List<double[]> steps = new ArrayList<>();

    private final List<double[]> changes = new ArrayList<>();
    private double[] u;
    private double level;

    SmoothSearch(Probe probe, double[] start) {
        this.probe = probe;
        u = start;
        level = probe.at(start);
    }

    /** Where the search stopped. */
    double[] last() {
        return u;
    }

    /** Empty unless it converges within so many steps. */
    Optional<Boundary> run(int maxIterations) {
        double[] gradient = probe.gradient(u);
        for (int iteration = 0; ; iteration++) {
            double slope = Vectors.norm(gradient);
            if (!(slope > 0 && Double.isFinite(slope) && Double.isFinite(level))
                    || Vectors.norm(u) > Boundary.FARTHEST + LONGEST_STEP) {
                return Optional.empty();
            }
            double[] inward = Vectors.times(-1 / slope, gradient);
            double across = Vectors.norm(Vectors.plus(u, -Vectors.dot(u, inward), inward));
            if (Math.abs(level) <= OFF_SURFACE * slope && across <= OFF_GRADIENT * Math.max(1, Vectors.norm(u))) {
                return Optional.of(new Boundary(u, inward, true));
            }
            double[] before = u;
            double[] bent = inverseHessianTimes(gradient);
            double multiplier = (level - Vectors.dot(bent, u)) / Vectors.dot(bent, gradient);
            if (iteration == maxIterations) {
                return Optional.empty();
            }
            if (!advance(
                    Vectors.plus(Vectors.times(-1, inverseHessianTimes(u)), -multiplier, bent), gradient, multiplier)) {
                if (steps.isEmpty()) {
                    return Optional.empty();
                }
                steps.clear();
                changes.clear();
                continue;
            }
            double[] next = probe.gradient(u);
            double[] step = Vectors.plus(u, -1, before);
            remember(step, Vectors.plus(step, multiplier, Vectors.plus(next, -1, gradient)));
            gradient = next;
        }
    }

    /** Moves along the direction as far as |u|²/2 + c |level| falls enough. */
    private boolean advance(double[] direction, double[] gradient, double multiplier) {
        double slope = Vectors.norm(gradient);
        double penalty = 2 * Math.max(Math.abs(multiplier), Vectors.norm(u) / slope);
        double merit = Vectors.dot(u, u) / 2 + penalty * Math.abs(level);
        double descent = Vectors.dot(u, direction) - penalty * Math.abs(level);
        double share = Math.min(1, LONGEST_STEP / Vectors.norm(direction));
        for (int halving = 0; halving < MOST_HALVINGS && descent < 0; halving++, share /= 2) {
            double[] trial = Vectors.plus(u, share, direction);
            // A step along a curved surface leaves it, and gets a second try from back on the surface.
            for (int attempt = 0; attempt < 2; attempt++) {
                double there = probe.at(trial);
                if (Vectors.dot(trial, trial) / 2 + penalty * Math.abs(there) <= merit + 1e-4 * share * descent) {
                    u = trial;
                    level = there;
                    return true;
                }
                if (!(Math.abs(there) < slope * share * Vectors.norm(direction))) {
                    break;
                }
                trial = Vectors.plus(trial, -there / (slope * slope), gradient);
            }
        }
        return false;
    }

    /** An update that would lose positive definiteness is skipped. */
    private void remember(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (curvature > 1e-3 * Vectors.dot(step, step)
                && curvature > 0.01 * Vectors.norm(step) * Vectors.norm(change)) {
            steps.add(step);
            changes.add(change);
        }
    }

    /** Nocedal's two-loop recursion. */
    private double[] inverseHessianTimes(double[] vector) {
        double[] result = vector;
        double[] shares = new double[steps.size()];
        for (int k = shares.length - 1; k >= 0; k--) {
            shares[k] = Vectors.dot(steps.get(k), result) / Vectors.dot(steps.get(k), changes.get(k));
            result = Vectors.plus(result, -shares[k], changes.get(k));
        }
        for (int k = 0; k < shares.length; k++) {
            result = Vectors.plus(
                    result,
                    shares[k] - Vectors.dot(changes.get(k), result) / Vectors.dot(steps.get(k), changes.get(k)),
                    steps.get(k));
        }
        return result;
    }
}
