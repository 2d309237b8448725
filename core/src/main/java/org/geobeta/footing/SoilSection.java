package org.geobeta.footing;

import org.geobeta.field.Field;
import org.geobeta.field.FieldGenerator;
import org.geobeta.field.Grid;
import org.geobeta.field.LocalAverageSubdivision;
import org.geobeta.internal.Require;
import org.geobeta.internal.Streams;

/**
 * One realisation of the ground around a footing and its boring, to look at.
 *
 * @param cohesion kPa
 * @param frictionAngle degrees
 * @param left where the first column starts, in m from the footing's centre line; the boring lies to the right
 */
public record SoilSection(Field cohesion, Field frictionAngle, double left) {
    /** In depths of the section. A boring further away is left out, or the footing would shrink to a dot. */
    private static final double FARTHEST_BORING = 5;

    /** Draws the ground with a margin, in at most {@code maxCells} cells across and down. They grow if they must. */
    public static SoilSection draw(FootingModel model, Design design, int maxCells, long seed) {
        double half = Math.max(model.meanWidth(design), model.averagingSize(design)) / 2;

        double depth = Math.max(model.boring().depth(), model.footing().embedment() + model.averagingSize(design));
        double right = model.boring().distance() > FARTHEST_BORING * depth
                ? half
                : Math.max(half, model.boring().distance());
        double margin = Math.max(model.cellSize(), 0.15 * Math.max(depth, half + right));
        double width = Math.max(half + right + 2 * margin, depth);
        double cell = Math.max(model.cellSize(), Math.max(width, depth + margin) / Require.positive("cells", maxCells));
        Grid grid = new Grid(
                Math.min(maxCells, (int) Math.ceil(width / cell)),
                Math.min(maxCells, (int) Math.ceil((depth + margin) / cell)),
                cell,
                cell);
        FieldGenerator generator = LocalAverageSubdivision.of(grid, model.soil().correlation());
        return new SoilSection(
                generator
                        .sample(Streams.derive(seed, 0))
                        .withMarginal(model.soil().cohesion()),
                generator
                        .sample(Streams.derive(seed, 1))
                        .withMarginal(model.soil().frictionAngle()),
                (right - half - grid.columns() * cell) / 2);
    }
}
