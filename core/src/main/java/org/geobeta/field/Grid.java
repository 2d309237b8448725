package org.geobeta.field;

import org.geobeta.internal.Require;

/** Equal rectangular cells. Column 0 starts at x = 0 and row 0 at depth 0. */
public record Grid(int columns, int rows, double cellWidth, double cellHeight) {
    /** The most cells in one field: 4096 by 4096. */
    public static final int MAX_CELLS = 1 << 24;

    public Grid {
        Require.positive("columns", columns);
        Require.positive("rows", rows);
        Require.between("the number of cells", (double) columns * rows, 1, MAX_CELLS);
        Require.positive("cell width", cellWidth);
        Require.positive("cell height", cellHeight);
    }

    public int cells() {
        return columns * rows;
    }
}
