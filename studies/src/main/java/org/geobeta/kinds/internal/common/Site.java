package org.geobeta.kinds.internal.common;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.study.internal.shape.Group;
import org.geobeta.study.internal.shape.Key;
import org.geobeta.study.internal.shape.ListOf;
import org.geobeta.study.internal.shape.Text;
import org.geobeta.study.internal.text.Words;

/** A place with its hazard. */
public record Site(String name, HazardCurve hazard) {
    private static final Key<String> NAME = Key.required("name", new Text(200), "The name of the place.");
    private static final Key<HazardCurve> HAZARD =
            Key.required("hazard", Hazards.SHAPE, "Its hazard curve: a polynomial, a power law or a table.");

    public static final Key<List<Site>> SITES = Key.required(
            "sites",
            ListOf.of(
                            Group.of(List.of(NAME, HAZARD), values -> new Site(values.get(NAME), values.get(HAZARD))),
                            1,
                            100_000)
                    .map(Site::withDistinctNames),
            "The places to study.");

    private static List<Site> withDistinctNames(List<Site> sites) {
        Set<String> names = new HashSet<>();
        for (Site site : sites) {
            if (!names.add(site.name())) {
                throw new IllegalArgumentException(
                        "two sites are named " + Words.quoted(site.name()) + ". Give each its own name");
            }
        }
        return sites;
    }
}
