package org.geobeta.study.internal.run;

import java.util.List;

/**
 * One checked case.
 *
 * @param normalised the whole study in this case, as {@link Read#normalised()}
 * @param sweptValues the normalised value of each swept key, or the text "null" where the key is taken away
 */
record Case<I>(Envelope<I> study, Object normalised, List<Object> sweptValues) {
    List<Part<I>> parts() {
        return study.parts();
    }
}
