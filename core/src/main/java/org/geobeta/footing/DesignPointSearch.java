package org.geobeta.footing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.geobeta.probability.StandardNormal;
import org.geobeta.probability.internal.TotalLoad;

/**
 * Finds the likeliest soil in which a footing fails, by the Hasofer-Lind iteration on the soil's four coordinates and
 * the load. The points only steer the sampling: a poor one costs samples, which the standard error then shows.
 */
final class DesignPointSearch {
    private static final int LOAD = SoilSampler.COORDINATES;
    private static final double FARTHEST = 10;
    private static final double LONGEST_STEP = 1.5;
    private static final double PROBE = 0.05;
    private static final int MAX_STEPS = 25;

    private final Function<double[], Resistance> footingOn;
    private final TotalLoad load;

    /**
     * The soil's part of a design point.
     *
     * @param centre where to centre samples: the origin if ordinary soil fails
     * @param direction the way in which failure grows likelier
     * @param probability the first-order failure probability
     */
    @SuppressWarnings("ArrayRecordComponent") // short vectors that are never compared
    record Point(double[] centre, double[] direction, double probability) {}

    DesignPointSearch(Function<double[], Resistance> footingOn, TotalLoad load) {
        this.footingOn = footingOn;
        this.load = load;
    }

    /** A point for each shaking, weakest first. Each search starts from the one before. */
    List<Point> along(List<Shaking> shakings) {
        double[] u = new double[LOAD + 1];
        List<Point> points = new ArrayList<>();
        for (Shaking shaking : shakings) {
            points.add(search(shaking, u));
        }
        return points;
    }

    private Point search(Shaking shaking, double[] u) {
        double[] origin = new double[u.length];
        boolean ordinarySoilFails = margin(shaking, origin) < 0;
        if (ordinarySoilFails) {
            Arrays.fill(u, 0);
            return new Point(
                    new double[LOAD], Arrays.copyOf(descent(shaking, origin, margin(shaking, origin)), LOAD), 1);
        }
        double[] descent = origin;
        for (int step = 0; step < MAX_STEPS; step++) {
            double margin = margin(shaking, u);
            descent = descent(shaking, u, margin);
            double steepness = Math.sqrt(dot(descent, descent));
            if (steepness < 1e-12) {
                return new Point(new double[LOAD], new double[LOAD], 0);
            }
            double distance = Math.min(FARTHEST, (margin + dot(descent, u)) / steepness);
            double[] move = new double[u.length];
            for (int i = 0; i < u.length; i++) {
                move[i] = distance * descent[i] / steepness - u[i];
            }
            double length = Math.sqrt(dot(move, move));
            // Shorter steps later on settle a search that would swing back and forth.
            double damping = Math.min(step < 6 ? 1 : 0.3, LONGEST_STEP / Math.max(length, 1e-12));
            for (int i = 0; i < u.length; i++) {
                u[i] += damping * move[i];
            }
            if (length < 0.1) {
                break;
            }
        }
        return new Point(
                Arrays.copyOf(u, LOAD), Arrays.copyOf(descent, LOAD), StandardNormal.survival(Math.sqrt(dot(u, u))));
    }

    /** Minus the gradient of the margin. */
    private double[] descent(Shaking shaking, double[] u, double margin) {
        double[] descent = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            double[] probe = u.clone();
            probe[i] += PROBE;
            descent[i] = (margin - margin(shaking, probe)) / PROBE;
        }
        return descent;
    }

    /** ln(resistance/load), which is nearly linear in the coordinates. */
    private double margin(Shaking shaking, double[] u) {
        return Math.log(Math.max(1e-100, footingOn.apply(u).under(shaking)) / Math.max(1e-100, load.typical(u[LOAD])));
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
