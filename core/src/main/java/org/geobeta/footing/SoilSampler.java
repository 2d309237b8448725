package org.geobeta.footing;

import java.util.Arrays;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.field.internal.CellCovariance;
import java.util.List;
import org.geobeta.internal.PivotedCholesky;
import org.geobeta.field.internal.Window;

/**
 * Draws the soil averages of one design from the covariance of the cells that matter.
 *
 * <p>Four standard normal coordinates fix the means of the two underlying fields over the boring and over the square.
 * For cohesion that is all: its geometric averages follow. Friction is averaged after a nonlinear transform, so its
 * cells are drawn too, given those means.
 */
final class SoilSampler {
    /** Two for cohesion, then two for friction. */
    static final int COORDINATES = 4;

    /**
     * A larger window draws an even lattice of its cells. The part of its average that is linear in the field still
     * covers all of them, and the lattice stands in only for the small remainder.
     */
    private static final int MAX_SQUARE_SIDE = 8;

    private static final int MAX_BORING_CELLS = 48;

    /** Above this scale the transform is far from linear, and the lattice is three times as fine. */
    private static final double MILD_SCALE = 5;

    /** Share of a variance that is rounding error. */
    private static final double NEGLIGIBLE = 1e-11;

    private final FrictionTable friction;
    private final double slope;
    private final Average boring;
    private final Average square;

    /** How each drawn cell depends on friction's two coordinates. */
    private final double[] onFirst;

    private final double[] onSecond;
    private final PivotedCholesky remainder;

    /** A window's mean score is first · z1 + second · z2. Its drawn cells start at an offset. */
    private record Average(double first, double second, Window drawn, int offset, double spreadWithin) {
        double score(double z1, double z2) {
            return first * z1 + second * z2;
        }
    }

    SoilSampler(SoilLayout layout, CellCovariance covariance, FrictionTable friction) {
        this.friction = friction;
        double cellVariance = covariance.at(0, 0);
        slope = friction.slope(Math.sqrt(cellVariance));
        double boringVariance = covariance.between(layout.boring(), layout.boring());
        double squareVariance = covariance.between(layout.square(), layout.square());
        double shared = covariance.between(layout.boring(), layout.square()) / Math.sqrt(boringVariance);
        double ownVariance = squareVariance - shared * shared;
        int fineness = friction.angle().scale() > MILD_SCALE ? 3 : 1;
        boring = new Average(Math.sqrt(boringVariance), 0, thinned(layout.boring(), fineness * MAX_BORING_CELLS), 0, Math.sqrt(Math.max(0, cellVariance - boringVariance)));
        square = new Average(shared, ownVariance > NEGLIGIBLE * squareVariance ? Math.sqrt(ownVariance) : 0,
                thinned(layout.square(), fineness * MAX_SQUARE_SIDE), boring.drawn().size(), Math.sqrt(Math.max(0, cellVariance - squareVariance)));

        List<Window> drawn = friction.angle().isFixed() ? List.of() : List.of(boring.drawn(), square.drawn());
        onFirst = covariances(covariance, drawn, layout.boring());
        onSecond = covariances(covariance, drawn, layout.square());
        double[][] left = drawn.isEmpty() ? new double[0][0] : covariance.ofCells(drawn);
        for (int i = 0; i < left.length; i++) {
            onFirst[i] /= boring.first();
            onSecond[i] = square.second() == 0 ? 0 : (onSecond[i] - onFirst[i] * shared) / square.second();
        }
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < left.length; j++) {
                left[i][j] -= onFirst[i] * onFirst[j] + onSecond[i] * onSecond[j];
            }
        }
        remainder = new PivotedCholesky(left, 100 * NEGLIGIBLE * cellVariance);
    }

    private static Window thinned(Window window, int limit) {
        return new Window(window.columns().thinnedTo(limit), window.rows().thinnedTo(limit));
    }

    private static double[] covariances(CellCovariance covariance, List<Window> cells, Window average) {
        return cells.stream().flatMapToDouble(window -> Arrays.stream(covariance.ofCellsWith(window, average))).toArray();
    }

    int normalsNeeded() {
        return remainder.rank();
    }

    /** Roughly the soil at these coordinates. It only guides the sampling. */
    SoilAverages typical(double[] z) {
        return new SoilAverages(boring.score(z[0], z[1]), square.score(z[0], z[1]), typicalFriction(boring, z), typicalFriction(square, z));
    }

    private double typicalFriction(Average window, double[] z) {
        double score = window.score(z[2], z[3]);
        return (friction.at(score - window.spreadWithin()) + friction.at(score + window.spreadWithin())) / 2;
    }

    /** The soil of many samples, from their coordinates and further normals, both by variable and sample. */
    SoilAverages[] sample(double[][] z, double[][] normals) {
        double[] sampled = friction(boring, z[2], z[3], normals);
        double[] actual = friction(square, z[2], z[3], normals);
        SoilAverages[] soils = new SoilAverages[sampled.length];
        for (int s = 0; s < soils.length; s++) {
            soils[s] = new SoilAverages(boring.score(z[0][s], z[1][s]), square.score(z[0][s], z[1][s]), sampled[s], actual[s]);
        }
        return soils;
    }

    private double[] friction(Average window, double[] z1, double[] z2, double[][] normals) {
        BoundedTanh angle = friction.angle();
        double[] sums = new double[z1.length];
        if (angle.isFixed()) {
            Arrays.fill(sums, angle.mean());
            return sums;
        }
        double[] scores = new double[z1.length];
        for (int i = 0; i < window.drawn().size(); i++) {
            int cell = window.offset() + i;
            combine(onFirst[cell], z1, onSecond[cell], z2, scores);
            remainder.addCorrelated(cell, normals, scores);
            addNonlinearPart(window.drawn().weight(i), scores, sums);
        }
        for (int s = 0; s < sums.length; s++) {
            sums[s] = Math.max(angle.min(), Math.min(angle.max(), sums[s] + slope * window.score(z1[s], z2[s])));
        }
        return sums;
    }

    private static void combine(double a, double[] x, double b, double[] y, double[] result) {
        for (int s = 0; s < result.length; s++) {
            result[s] = a * x[s] + b * y[s];
        }
    }

    private void addNonlinearPart(double weight, double[] scores, double[] sums) {
        for (int s = 0; s < sums.length; s++) {
            sums[s] += weight * (friction.at(scores[s]) - slope * scores[s]);
        }
    }
}
