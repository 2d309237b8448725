package org.geobeta.pile;

import java.util.function.DoubleUnaryOperator;
import org.geobeta.internal.Require;

/**
 * Like piles on a grid under a rigid cap. They share the earthquake, the profile and the loads, and settle together, so
 * the group acts as one pile with their mean capacity. The piles do not act on each other through the ground.
 *
 * @param spacing between centres, m
 */
public record PileGroup(int rows, int columns, double spacing) {
    public PileGroup {
        Require.positive("rows", rows);
        Require.positive("columns", columns);
        Require.positive("spacing", spacing);
    }

    /** The COV of that mean, from one pile's, and from the correlation of two piles' capacities by their distance in m. */
    public double capacityCov(double singleCov, DoubleUnaryOperator correlation) {
        double sum = 0;
        for (int down = 1 - rows; down < rows; down++) {
            for (int across = 1 - columns; across < columns; across++) {
                double pairs = (double) (rows - Math.abs(down)) * (columns - Math.abs(across));
                sum += pairs
                        * (down == 0 && across == 0
                                ? 1
                                : Require.between(
                                        "correlation",
                                        correlation.applyAsDouble(spacing * Math.hypot(down, across)),
                                        0,
                                        1));
            }
        }
        return Require.notNegative("COV", singleCov) * (Math.sqrt(sum) / ((double) rows * columns));
    }
}
