package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geobeta.execution.Execution;
import org.geobeta.study.InputException;
import org.geobeta.study.Result;
import org.geobeta.study.internal.result.ResultData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hazard files in studies. */
class HazardFileTest {
    private static final String TABLE = """
            site,lon,lat,site class,return period,PGA (g),SA(1.0) (g)
            Taupō,176.1,-38.7,C,100,0.1,0.05
            Taupō,176.1,-38.7,C,475,0.2,0.1
            Taupō,176.1,-38.7,C,2475,0.3,0.2
            Taupō,176.1,-38.7,D,475,0.3,0.2
            Taupō,176.1,-38.7,D,2475,0.5,0.4
            Napier,176.9,-39.5,C,475,0.5,0.3
            Napier,176.9,-39.5,C,2475,0.9,0.6
            Napier,176.9,-39.5,D,475,0.6,0.4
            Napier,176.9,-39.5,D,2475,0.6,0.8
            """;

    @TempDir
    Path folder;

    private Result run(String sites) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("data")).resolve("h.csv"), TABLE);
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "geobeta: 1\nkind: fragility-risk\nfragility: {median: 0.5, dispersion: 0.4}\nlifetime: 50\nsites: "
                        + sites.replace("FILE", "file: data\\h.csv"));
        return Studies.read(study).run(Execution.onThreads(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{hazard: {FILE, site_class: C}}]|Taupō, class C;Napier, class C|0.2",
                "[{name: Mine, hazard: {FILE, site_class: class d, place: TAUPO}}]|Mine|0.3",
                "[{name: Napier, hazard: {FILE, site_class: C}}]|Napier|0.5",
                "[{name: X, hazard: {FILE, site_class: C, near: {longitude: 176.88, latitude: -39.48}}}]|X|0.5",
                "[{name: X, hazard: {FILE, site_class: C, place: Napier, measure: SA(1)}}]|X|0.3",
                "[{name: a, hazard: {FILE, site_class: C}}, {name: b, hazard: {FILE, site_class: C, fit: power_law}}]|a: Taupō, class C;a: Napier, class C;b: Taupō, class C;b: Napier, class C|0.2"
            })
    void placesAndClassesAreChosen(String sites, String names, double first) throws IOException {
        Result result = run(sites);
        assertThat(result.rows("risk")).extracting(row -> row.get("site")).containsExactly((Object[])
                names.split(";", -1));
        assertThat(Example.first(result, "hazard_sources", "acceleration_475")).isCloseTo(first, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FILE|site classes \"C\" and \"D\"",
                "FILE, site_class: E|no site class \"E\"",
                "FILE, site_class: C, place: Napeir|Did you mean Napier?",
                "FILE, site_class: C, near: {longitude: 176.9, latitude: 39.5}|Check the signs",
                "FILE, site_class: C, measure: SA(2)|but no SA(2)",
                "FILE, site_class: D, fit: log_polynomial|needs 3 points",
                "FILE, site_class: C, fitted_range: [100, 2475]|without fit",
                "file: other.csv|there is no file",
                "return_periods: [475, 2475], pga: [0.1, 0.2], place: A|only for a hazard from a file",
                "return_periods: [475, 2475], pga: [0.1, 0.2]|needs a name"
            })
    void aBadChoiceIsNamed(String hazard, String cause) {
        assertThatThrownBy(() -> run("[{hazard: {" + hazard + "}}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageContaining("line 5");
    }

    @Test
    void aFileGivesWhatItsNumbersWouldTypedAndIsRecorded() throws IOException {
        Result read = run("[{name: A, hazard: {FILE, site_class: C, place: Taupō}}]");
        assertThat(Example.first(read, "risk", "pf_annual"))
                .isCloseTo(
                        Example.first(
                                run("[{name: A, hazard: {return_periods: [100, 475, 2475], pga: [0.1, 0.2, 0.3]}}]"),
                                "risk",
                                "pf_annual"),
                        withinPercentage(1e-9));
        assertThat(((ResultData) read).provenance().checksums()).containsOnlyKeys("s.yaml", "h.csv");
        assertThat(Example.json(read))
                .contains("Reading h.csv", "a plain table of hazard")
                .doesNotContain(folder.toString());
    }

    @Test
    void doubtfulChoicesAreWarnedOf() throws IOException {
        assertThat(Example.codes(
                        run("[{name: X, hazard: {FILE, site_class: D}}]").warnings()))
                .contains("all-places", "hazard-held");
        assertThat(Example.codes(run("[{hazard: {FILE, site_class: C, near: {longitude: 177.5, latitude: -39.5}}}]")
                        .warnings()))
                .contains("place-far");
        assertThat(Example.codes(
                        run("[{name: A, hazard: {return_periods: [100, 475, 2475], pga: [0.02, 0.2, 0.3], fit: power_law}}]")
                                .warnings()))
                .contains("poor-fit");
    }
}
