package org.geobeta.field;

import static org.geobeta.field.Stencil.DETAILS;
import static org.geobeta.field.Stencil.MEANS;
import static org.geobeta.field.Stencil.REACH;

import org.geobeta.internal.Normals;

/**
 * One stage of subdivision: every parent P becomes the halves P + d and P - d, with the detail d drawn from a
 * {@link Stencil}. Arrays run row by row and have a border, whose weights are 0.
 */
final class Split {
    /** Cells worked on at a time: few enough to stay in the first-level cache. */
    private static final int CHUNK = 512;

    private final Grid children;
    private final Grid parents;
    private final boolean sideBySide;
    private final Stencil stencil;
    private final int[] offsets;

    /** Working space for all stages of one field. */
    static final class Scratch {
        private final double[][] shifted = new double[4][CHUNK];
        private final double[] sums = new double[CHUNK];
        private final double[] details;
        private final double[] noise;

        Scratch(int size, int columns) {
            noise = new double[columns];
            details = new double[size];
        }
    }

    Split(Grid children, boolean sideBySide, MarkovCorrelation correlation) {
        this.children = children;
        this.sideBySide = sideBySide;
        parents = sideBySide
                ? new Grid(
                        (children.columns() + 1) / 2, children.rows(), 2 * children.cellWidth(), children.cellHeight())
                : new Grid(
                        children.columns(), (children.rows() + 1) / 2, children.cellWidth(), 2 * children.cellHeight());
        stencil = new Stencil(parents, sideBySide, correlation.ofCells(children.cellWidth(), children.cellHeight()));
        offsets = Stencil.offsets(stride(parents));
    }

    Grid parents() {
        return parents;
    }

    private static int stride(Grid grid) {
        return grid.columns() + REACH;
    }

    static int size(Grid grid) {
        return stride(grid) * (grid.rows() + 2 * REACH);
    }

    static int index(Grid grid, int column, int row) {
        return (row + REACH) * stride(grid) + column;
    }

    /** Writes the children of these parents. A spare half, where the count is odd, lands in the border. */
    void apply(double[] means, double[] result, Scratch scratch, Normals source) {
        int columns = parents.columns();
        int innerFrom = Math.min(REACH, columns);
        int innerTo = Math.max(innerFrom, columns - REACH);
        double[] details = scratch.details;
        double[] noise = scratch.noise;

        for (int row = 0; row < parents.rows() && innerFrom < innerTo; ) {
            int end = row == REACH ? Math.max(row + 1, parents.rows() - REACH) : row + 1;
            predictFromMeans(
                    stencil.at(REACH, row),
                    means,
                    index(parents, innerFrom, row),
                    index(parents, innerTo, end - 1),
                    scratch);
            row = end;
        }
        for (int row = 0; row < parents.rows(); row++) {
            int start = index(parents, 0, row);
            source.fill(noise, columns);
            for (int column = 0; column < innerFrom; column++) {
                drawNearEdge(stencil.at(column, row), means, details, start + column, noise[column]);
            }
            if (innerFrom < innerTo) {
                drawInner(stencil.at(REACH, row), noise, details, start + innerFrom, start + innerTo, stride(parents));
            }
            for (int column = innerTo; column < columns; column++) {
                drawNearEdge(stencil.at(column, row), means, details, start + column, noise[column]);
            }
            halve(means, details, row, result);
        }
    }

    /** The JIT vectorises only loops that use one index for all arrays, so shifted copies are made first. */
    private void predictFromMeans(double[] w, double[] means, int from, int to, Scratch scratch) {
        double[][] shifted = scratch.shifted;
        for (int start = from; start < to; start += CHUNK) {
            int count = Math.min(CHUNK, to - start);
            System.arraycopy(means, start + offsets[0], scratch.sums, 0, count);
            for (int term = 1; term < MEANS; term += 4) {
                for (int k = 0; k < 4; k++) {
                    System.arraycopy(means, start + offsets[term + k], shifted[k], 0, count);
                }
                addFour(scratch.sums, term == 1 ? w[0] : 1, w, term, shifted, count);
            }
            System.arraycopy(scratch.sums, 0, scratch.details, start, count);
        }
    }

    private static void addFour(double[] sums, double scale, double[] w, int term, double[][] shifted, int count) {
        double a = w[term];
        double b = w[term + 1];
        double c = w[term + 2];
        double d = w[term + 3];
        double[] p = shifted[0];
        double[] q = shifted[1];
        double[] r = shifted[2];
        double[] s = shifted[3];
        for (int i = 0; i < count; i++) {
            sums[i] = scale * sums[i] + (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    /** Adds the noise and what earlier details predict. Weights and neighbours are locals, to stay in registers. */
    private static void drawInner(double[] w, double[] noise, double[] d, int from, int to, int stride) {
        double up3 = w[MEANS];
        double up2 = w[MEANS + 1];
        double upLeft = w[MEANS + 2];
        double up = w[MEANS + 3];
        double upRight = w[MEANS + 4];
        double left3 = w[MEANS + 5];
        double left2 = w[MEANS + 6];
        double left = w[MEANS + 7];
        double deviation = w[MEANS + DETAILS];
        double third = d[from - 3];
        double second = d[from - 2];
        double last = d[from - 1];
        double aboveLeft = d[from - stride - 1];
        double above = d[from - stride];
        for (int i = from; i < to; i++) {
            double aboveRight = d[i - stride + 1];
            double known = (d[i] + deviation * noise[i - from + REACH])
                    + (up3 * d[i - 3 * stride] + up2 * d[i - 2 * stride])
                    + (upLeft * aboveLeft + up * above + upRight * aboveRight);
            double detail = known + left3 * third + left2 * second + left * last;
            d[i] = detail;
            aboveLeft = above;
            above = aboveRight;
            third = second;
            second = last;
            last = detail;
        }
    }

    private void drawNearEdge(double[] w, double[] means, double[] details, int cell, double noise) {
        double sum = w[MEANS + DETAILS] * noise + w[DETAILS] * means[cell];
        // The stencil is symmetric: each earlier neighbour faces a later one.
        for (int k = 0; k < DETAILS; k++) {
            int offset = offsets[k];
            sum += w[k] * means[cell + offset]
                    + w[MEANS - 1 - k] * means[cell - offset]
                    + w[MEANS + k] * details[cell + offset];
        }
        details[cell] = sum;
    }

    private void halve(double[] means, double[] details, int row, double[] result) {
        int start = index(parents, 0, row);
        int columns = parents.columns();
        if (sideBySide) {
            int first = index(children, 0, row);
            for (int i = 0; i < columns; i++) {
                result[first + 2 * i] = means[start + i] + details[start + i];
                result[first + 2 * i + 1] = means[start + i] - details[start + i];
            }
        } else {
            int first = index(children, 0, 2 * row);
            int second = first + stride(children);
            for (int i = 0; i < columns; i++) {
                double mean = means[start + i];
                double detail = details[start + i];
                result[first + i] = mean + detail;
                result[second + i] = mean - detail;
            }
        }
    }
}
