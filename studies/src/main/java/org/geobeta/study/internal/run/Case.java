package org.geobeta.study.internal.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geobeta.study.internal.result.Cells;
import org.geobeta.study.internal.shape.Measure;

/**
 * One checked case.
 *
 * @param normalised the whole study in this case, as {@link Read#normalised()}
 * @param sweptValues the normalised value of each swept key, or the text "null" where the key is taken away
 */
record Case<I>(Envelope<I> study, Object normalised, List<Object> sweptValues) {
    /** "soil.cohesion.cov = 0.2, lifetime = 50 years". */
    String label(Sweep sweep) {
        List<Sweep.Swept> keys = sweep.keys();
        return IntStream.range(0, keys.size())
                .mapToObj(i -> (keys.get(i).name() + " = " + Cells.given(Measure.bare(sweptValues.get(i))) + " "
                                + Measure.unitOf(sweptValues.get(i)))
                        .strip())
                .collect(Collectors.joining(", "));
    }
}
