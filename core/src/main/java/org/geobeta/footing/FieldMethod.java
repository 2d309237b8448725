package org.geobeta.footing;

import org.geobeta.field.CirculantEmbedding;
import org.geobeta.field.FieldGenerator;
import org.geobeta.field.Grid;
import org.geobeta.field.LocalAverageSubdivision;
import org.geobeta.field.MarkovCorrelation;

/** How a simulation draws its fields. */
public enum FieldMethod {
    /** Local Average Subdivision, as in the paper. */
    SUBDIVISION,

    /** Circulant embedding: exact, and slower. */
    CIRCULANT;

    FieldGenerator generator(Grid grid, MarkovCorrelation correlation) {
        return this == SUBDIVISION
                ? LocalAverageSubdivision.of(grid, correlation)
                : CirculantEmbedding.of(grid, correlation);
    }
}
