package org.geobeta.reliability;

import java.util.List;

/**
 * A margin that fails at or below zero. It is called from several threads, and must not change or keep its arguments.
 * NaN means that it is undefined, which an analysis reports.
 */
@FunctionalInterface
public interface LimitState {
    /** The margin for these values, which are in the order of the problem's variables. */
    double at(double[] values);

    /** The margins of {@code count} points, from {@code columns[variable][point]}. Override it only for speed. */
    default void atEach(double[][] columns, int count, double[] margins) {
        double[] point = new double[columns.length];
        for (int i = 0; i < count; i++) {
            for (int v = 0; v < point.length; v++) {
                point[v] = columns[v][i];
            }
            margins[i] = at(point);
        }
    }

    /** The ways to fail of which any one is enough. Each gets its own search for a design point. */
    default List<LimitState> modes() {
        return List.of(this);
    }

    /** A system that fails if any part does. */
    static LimitState series(List<LimitState> parts) {
        return new LimitSystem(parts, true);
    }

    /** A system that fails only if all parts do. */
    static LimitState parallel(List<LimitState> parts) {
        return new LimitSystem(parts, false);
    }
}
