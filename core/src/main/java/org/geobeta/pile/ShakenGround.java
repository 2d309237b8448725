package org.geobeta.pile;

import java.util.List;
import java.util.stream.IntStream;
import org.geobeta.execution.Execution;
import org.geobeta.internal.Require;
import org.geobeta.internal.Streams;
import org.geobeta.site.RandomColumn;
import org.geobeta.site.SiteAnalysis;
import org.geobeta.site.SoilColumn;

/** The site response of every realisation at every level. It is the costly step, and serves any pile. */
public final class ShakenGround {
    private final SeismicSite site;
    private final ShakenColumn given;
    private final List<ShakenColumn> realisations;

    private ShakenGround(SeismicSite site, ShakenColumn given, List<ShakenColumn> realisations) {
        this.site = site;
        this.given = given;
        this.realisations = realisations;
    }

    /** For ground that does not vary. */
    public static ShakenGround of(SeismicSite site, SoilColumn column, SiteAnalysis analysis) {
        ShakenColumn given = new ShakenColumn(site, column, analysis);
        return new ShakenGround(site, given, List.of(given));
    }

    /** Realisations come in mirrored pairs, whose errors largely cancel. There must be two pairs or more. */
    public static ShakenGround of(
            SeismicSite site, RandomColumn column, int pairs, long seed, SiteAnalysis analysis, Execution execution) {
        Require.that(pairs >= 2, "the number of pairs", pairs, "at least 2");
        List<ShakenColumn> all = execution.map(
                IntStream.range(-1, 2 * pairs).boxed().toList(),
                i -> new ShakenColumn(
                        site,
                        i < 0
                                ? column.mean()
                                : i % 2 == 0
                                        ? column.sample(Streams.derive(seed, i))
                                        : column.mirrored(Streams.derive(seed, i - 1L)),
                        analysis));
        return new ShakenGround(site, all.get(0), List.copyOf(all.subList(1, all.size())));
    }

    public SeismicSite site() {
        return site;
    }

    public ShakenColumn given() {
        return given;
    }

    /** The given column alone where the ground does not vary. */
    public List<ShakenColumn> realisations() {
        return realisations;
    }
}
