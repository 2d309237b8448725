package org.geobeta.footing;

import org.geobeta.field.internal.Span;
import org.geobeta.field.internal.Window;

/**
 * Where the boring and the averaging square lie among the cells. The boring is column 0, and row 0 starts at the
 * surface. A cell that is partly inside counts by its area, so nothing jumps as the square grows.
 */
record SoilLayout(Window boring, Window square) {
    static SoilLayout of(FootingModel model, Design design) {
        if (!model.fitsCells(design)) {
            throw new IllegalArgumentException("a resistance factor of " + design.resistanceFactor() + " at k_h = "
                    + design.shaking().horizontal() + " gives an averaging square of " + model.averagingSize(design)
                    + " m, which is more than " + FootingModel.MAX_CELLS_ACROSS + " cells across");
        }
        double side = model.averagingSize(design) / model.cellSize();
        double base = model.footing().embedment() / model.cellSize();
        return new SoilLayout(
                new Window(Span.covering(0, 1), Span.covering(0, model.boring().depth() / model.cellSize())),
                new Window(
                        Span.covering(centre(model) - side / 2, centre(model) + side / 2),
                        Span.covering(base, base + side)));
    }

    /** The footing's centre line, in cells. */
    private static double centre(FootingModel model) {
        return 0.5 - model.boring().distance() / model.cellSize();
    }

    int firstColumn() {
        return Math.min(0, square.columns().first());
    }

    int lastColumn() {
        return Math.max(0, square.columns().last());
    }

    int lastRow() {
        return Math.max(boring.rows().last(), square.rows().last());
    }
}
