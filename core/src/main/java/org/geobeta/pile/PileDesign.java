package org.geobeta.pile;

import java.util.List;
import org.geobeta.internal.Require;

/**
 * A pile of one length under its loads.
 *
 * @param limits the settlements of its head that count as failure, in m; each is judged on its own
 */
public record PileDesign(Pile pile, double length, PileLoads loads, List<Double> limits) {
    public PileDesign {
        Require.positive("length", length);
        limits.forEach(limit -> Require.positive("settlement limit", limit));
        limits = List.copyOf(limits);
    }
}
