package org.geobeta.kinds.internal.consequence;

import java.util.List;
import org.geobeta.footing.ClosedFormFooting;
import org.geobeta.footing.FootingModel;

/**
 * One case of the study.
 *
 * @param resistanceFactors with {@code consequenceFactors}, the designs whose failure probability is tabulated
 * @param sampled whether the closed form is to be checked by sampling
 */
public record ConsequenceInputs(
        FootingModel model,
        List<Level> levels,
        Level typical,
        List<Double> resistanceFactors,
        List<Double> consequenceFactors,
        boolean sampled,
        double precision) {
    /** The factor that meets the typical target by itself. */
    double resistanceFactor(ClosedFormFooting footing) {
        return typical.importance() * footing.factorFor(typical.target());
    }

    /** The factor that then meets a level's target, together with its importance factor. */
    double consequenceFactor(ClosedFormFooting footing, Level level) {
        return level.importance() * footing.factorFor(level.target()) / resistanceFactor(footing);
    }
}
