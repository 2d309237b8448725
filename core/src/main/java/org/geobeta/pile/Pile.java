package org.geobeta.pile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.internal.Require;
import org.geobeta.site.Layer;
import org.geobeta.site.SoilColumn;

/**
 * A pile of no particular length.
 *
 * @param coefficients for the column's layers from the top, and then for its half-space. The list may stop early
 */
public record Pile(PileSection section, List<Coefficients> coefficients) {
    /** A toe this near above a boundary, in m, rests on what lies below. */
    static final double TOUCHING = 1e-9;

    private static final double HAIR = 1e-6;

    /** β_s and N_t, which turn the vertical effective stress into shaft and toe resistance: eqs 15 and 16. */
    public record Coefficients(double shaft, double toe) {
        public Coefficients {
            Require.notNegative("shaft coefficient", shaft);
            Require.notNegative("toe coefficient", toe);
        }
    }

    public Pile {
        Require.positive("the number of layers with coefficients", coefficients.size());
        coefficients = List.copyOf(coefficients);
    }

    /** The depth at which the ground without coefficients starts, or infinity. The toe must stay above it. */
    public double reach(SoilColumn column) {
        return coefficients.size() > column.layers().size()
                ? Double.POSITIVE_INFINITY
                : top(column, coefficients.size());
    }

    private static double top(SoilColumn column, int layer) {
        double depth = 0;
        for (Layer each : column.layers().subList(0, layer)) {
            depth += each.thickness();
        }
        return depth;
    }

    /** The greatest length within a limit and within the reach. */
    public double longest(SoilColumn column, double limit) {
        return Math.min(Require.positive("the greatest length", limit), reach(column) - 10 * TOUCHING);
    }

    /**
     * The capacities at which {@link #lengthFor} turns a corner or jumps: a hair to each side of where the toe leaves a layer
     * for different ground, and where it starts to sink into a firmer one.
     */
    List<Double> turningCapacities(SoilColumn column, double limit) {
        List<Double> capacities = new ArrayList<>();
        double most = 0;
        for (int layer = 1; layer <= column.layers().size() && top(column, layer) <= longest(column, limit); layer++) {
            double above = PileSupport.atRest(this, top(column, layer) - 10 * TOUCHING, column)
                    .capacity();
            double below = PileSupport.atRest(this, top(column, layer), column).capacity();
            boolean alike = coefficients.get(layer).equals(coefficients.get(layer - 1))
                    && !liquefies(column, layer)
                    && !liquefies(column, layer - 1);
            if (above > most && !alike) {
                capacities.addAll(List.of(above * (1 - HAIR), above * (1 + HAIR)));
            }
            most = Math.max(most, above);
            if (below > most * (1 + 10 * HAIR)) {
                capacities.add(below * (1 - HAIR));
            }
            most = Math.max(most, below);
        }
        return capacities;
    }

    private static boolean liquefies(SoilColumn column, int layer) {
        return layer < column.layers().size() && column.layers().get(layer).liquefaction() != null;
    }

    /** The shortest length with this static capacity. Empty if none up to {@link #longest} has it. */
    public OptionalDouble lengthFor(SoilColumn column, double capacity, double limit) {
        Require.positive("capacity", capacity);
        DoubleUnaryOperator surplus = length ->
                PileSupport.atRest(this, Math.max(TOUCHING, length), column).capacity() - capacity;
        double longest = longest(column, limit);
        // The capacity jumps where the toe enters a layer, and is smooth within one.
        for (int layer = 0; layer <= column.layers().size() && top(column, layer) <= longest; layer++) {
            double top = top(column, layer);
            double bottom = layer == column.layers().size()
                    ? longest
                    : Math.min(longest, top(column, layer + 1) - 10 * TOUCHING);
            if (surplus.applyAsDouble(top) >= 0) {
                return OptionalDouble.of(Math.max(TOUCHING, top));
            }
            if (surplus.applyAsDouble(bottom) >= 0) {
                return OptionalDouble.of(new BrentSolver(1e-12, 1e-10, 0).findRoot(surplus, top, bottom));
            }
        }
        return OptionalDouble.empty();
    }
}
