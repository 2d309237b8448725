package org.geobeta.field;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.geobeta.field.internal.CellCovariance;
import org.geobeta.field.internal.Span;
import org.geobeta.field.internal.Window;
import org.geobeta.internal.Normals;
import org.geobeta.internal.PivotedCholesky;

/**
 * Local Average Subdivision (Fenton and Vanmarcke 1990) on a grid of any size.
 *
 * <p>A coarse grid is drawn exactly. Its cells are then halved again and again, each pair of halves keeping its
 * parent's mean. Two things differ from the original. Each stage halves the side that is longer when measured in
 * correlation lengths, which keeps anisotropic fields right. And each split is conditioned on the neighbours that
 * are already split, which nearly removes the jumps at coarse-cell borders.
 */
public final class LocalAverageSubdivision implements FieldGenerator {
    private static final int MAX_COARSE_CELLS = 64;

    private final Grid grid;
    private final Grid coarse;
    private final PivotedCholesky coarseFactor;
    private final List<Split> splits;
    private final int largestParents;

    private LocalAverageSubdivision(Grid grid, MarkovCorrelation correlation) {
        this.grid = grid;
        Deque<Split> stages = new ArrayDeque<>();
        Grid level = grid;
        while (level.cells() > MAX_COARSE_CELLS) {
            boolean narrow = level.cellWidth() / correlation.horizontal() < level.cellHeight() / correlation.vertical();
            Split split = new Split(level, level.rows() == 1 || (narrow && level.columns() > 1), correlation);
            stages.addFirst(split);
            level = split.parents();
        }
        splits = List.copyOf(stages);
        largestParents = splits.stream()
                .mapToInt(split -> Split.size(split.parents()))
                .max()
                .orElse(0);
        coarse = level;
        CellCovariance covariance = correlation.ofCells(coarse.cellWidth(), coarse.cellHeight());
        Window all = new Window(Span.covering(0, coarse.columns()), Span.covering(0, coarse.rows()));
        coarseFactor = new PivotedCholesky(covariance.ofCells(List.of(all)), Stencil.NEGLIGIBLE * covariance.at(0, 0));
    }

    public static LocalAverageSubdivision of(Grid grid, MarkovCorrelation correlation) {
        return new LocalAverageSubdivision(grid, correlation);
    }

    @Override
    public Field sample(long seed) {
        return fromNormals(Normals.of(seed));
    }

    /** The field as a linear function of independent standard normals. */
    Field fromNormals(Normals source) {
        double[] normals = source.draw(coarseFactor.rank());
        // Stages write to two arrays in turn, the last to the larger. What they leave in a border has no weight.
        double[][] arrays = {new double[Math.max(Split.size(grid), largestParents)], new double[largestParents]};
        double[] level = arrays[splits.size() % 2];
        for (int cell = 0; cell < coarse.cells(); cell++) {
            level[Split.index(coarse, cell / coarse.rows(), cell % coarse.rows())] =
                    coarseFactor.correlate(cell, normals);
        }
        Split.Scratch scratch = new Split.Scratch(largestParents, grid.columns());
        for (Split split : splits) {
            double[] children = level == arrays[0] ? arrays[1] : arrays[0];
            split.apply(level, children, scratch, source);
            level = children;
        }
        // Close up the border in place: a copy would cost a tenth of the time.
        for (int row = 0; row < grid.rows(); row++) {
            System.arraycopy(level, Split.index(grid, 0, row), level, row * grid.columns(), grid.columns());
        }
        return new Field(grid, level);
    }
}
