package org.geobeta.study.internal.run;

import java.util.List;
import java.util.stream.Collectors;
import org.geobeta.study.internal.result.Cells;
import org.geobeta.study.internal.shape.Measure;

/**
 * One checked case.
 *
 * @param normalised the whole study in this case, as {@link Read#normalised()}
 * @param sweptValues the normalised value of each swept key, or the text "null" where the key is taken away
 */
record Case<I>(Envelope<I> study, Object normalised, List<Object> sweptValues) {
    /** The swept values with their units: "0.2, 50 years". */
    String values() {
        return sweptValues.stream()
                .map(value -> (Cells.given(Measure.bare(value)) + " " + Measure.unitOf(value)).strip())
                .collect(Collectors.joining(", "));
    }
}
