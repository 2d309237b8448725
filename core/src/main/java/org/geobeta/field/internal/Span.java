package org.geobeta.field.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cells along one axis, with weights that add up to 1. */
public final class Span {
    /** A border cell that is covered by less than this share is left out: the overlap is rounding error. */
    private static final double SLIVER = 1e-9;

    private final int[] cells;
    private final double[] weights;

    private Span(int[] cells, double[] weights) {
        double total = Arrays.stream(weights).sum();
        this.cells = cells;
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The cells that an interval touches, weighted by their share of it. Cell i reaches from i to i + 1. */
    public static Span covering(double from, double to) {
        int first = (int) Math.floor(from + SLIVER);
        int end = Math.max(first + 1, (int) Math.ceil(to - SLIVER));
        int[] cells = IntStream.range(first, end).toArray();
        double[] weights = new double[cells.length];
        Arrays.setAll(weights, i -> Math.max(SLIVER, Math.min(to, cells[i] + 1) - Math.max(from, cells[i])));
        return new Span(cells, weights);
    }

    /** At most {@code limit} evenly spread cells, each with the weight of the neighbours that it stands for. */
    public Span thinnedTo(int limit) {
        if (size() <= limit) {
            return this;
        }
        int[] chosen = new int[limit];
        double[] merged = new double[limit];
        for (int group = 0; group < limit; group++) {
            int from = group * size() / limit;
            int to = (group + 1) * size() / limit;
            chosen[group] = cells[(from + to - group % 2) / 2];
            merged[group] = Arrays.stream(weights, from, to).sum();
        }
        return new Span(chosen, merged);
    }

    public int size() {
        return cells.length;
    }

    public int cell(int index) {
        return cells[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public int first() {
        return cells[0];
    }

    public int last() {
        return cells[cells.length - 1];
    }
}
