package org.geobeta.field;

import java.util.Arrays;
import java.util.Objects;
import org.geobeta.probability.Distribution;

/** One realisation: a value for each cell of a grid. Immutable. */
public final class Field {
    private final Grid grid;
    private final double[] values;

    /** Takes over the array, which runs row by row and may be longer than the grid. */
    Field(Grid grid, double[] values) {
        this.grid = grid;
        this.values = values;
    }

    public Grid grid() {
        return grid;
    }

    public double at(int column, int row) {
        return values[
                Objects.checkIndex(row, grid.rows()) * grid.columns() + Objects.checkIndex(column, grid.columns())];
    }

    /**
     * Gives a standard normal field this marginal distribution, cell by cell. The distribution is that of a point:
     * cells vary less, because each is an average of the underlying normal field.
     */
    public Field withMarginal(Distribution marginal) {
        double[] mapped = new double[grid.cells()];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = marginal.fromStandardNormal(values[i]);
        }
        return new Field(grid, mapped);
    }

    /** A copy of the values, row by row. */
    public double[] toArray() {
        return Arrays.copyOf(values, grid.cells());
    }
}
