package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.SplittableRandom;
import org.geobeta.execution.Execution;
import org.geobeta.probability.StandardNormal;
import org.geobeta.study.InputException;
import org.geobeta.study.Result;
import org.geobeta.study.internal.result.ResultData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds that need no sampling, from their study files. */
class ClosedFormKindsTest {
    @TempDir
    Path folder;

    private static Result run(String kind, String... settings) {
        Result result =
                Studies.parse("study.yaml", Studies.example(kind), settings).run(Execution.onAllCores());
        assertThat(Example.json(result)).as("strict JSON, which refuses NaN").startsWith("{");
        return result;
    }

    private static double number(Result result, String table, int row, String column) {
        return ((Number) result.rows(table).get(row).get(column)).doubleValue();
    }

    @Test
    void theRecommendedFactorIsSafeInEveryCase() {
        Result result = run("consequence-factors");
        assertThat(result.rows("factors")).hasSize(360);
        for (Map<String, Object> level : result.rows("recommended")) {
            double least = result.rows("factors").stream()
                    .filter(row -> row.get("level").equals(level.get("level")))
                    .mapToDouble(row -> (Double) row.get("consequence_factor"))
                    .min()
                    .orElseThrow();
            assertThat((Double) level.get("consequence_factor")).isBetween(least - 0.01, least);
        }
        assertThat(result.rows("recommended").get(2))
                .containsEntry("soil.cohesion.cov", 0.5)
                .containsEntry("sampling.distance", 9.0);
        assertThat(result.rows("worst_case")).hasSize(36).allMatch(row -> row.get("soil.correlation_length") == null);
        assertThat(result.rows("code_comparison"))
                .hasSize(7)
                .first()
                .extracting(row -> row.get("high"))
                .isEqualTo(0.87);
        assertThat(((ResultData) result).figures().subList(0, 4))
                .extracting(figure -> figure.series().get(0))
                .containsExactly("soil.cohesion.cov", "soil.cohesion.cov", "sampling.distance", "sampling.distance");
    }

    @Test
    void anImportanceFactorTakesOverPartOfTheConsequenceFactor() {
        Result plain = run("consequence-factors", "sweep=null");
        Result both = run("consequence-factors", "sweep=null", "importance_factor=[0.8, 1, 1.3]");
        assertThat(plain.warnings()).isEmpty();
        assertThat(Example.codes(both.warnings())).containsExactly("consequence-counted-twice");
        assertThat(number(both, "factors", 2, "consequence_factor"))
                .isCloseTo(1.3 * number(plain, "factors", 2, "consequence_factor"), within(1e-12));
        assertThat(number(both, "factors", 0, "pf_if_counted_twice")).isGreaterThan(3e-3);
        assertThat(number(plain, "factors", 0, "pf_if_counted_twice")).isCloseTo(1e-3, within(1e-12));
    }

    @Test
    void samplingShowsHowGoodTheClosedFormIs() {
        Result result = run(
                "consequence-factors",
                "sweep=null",
                "method=fast",
                "soil.cohesion.cov=0.1",
                "soil.friction_angle.scale=1");
        assertThat(number(result, "sampled_probability", 0, "over_target")).isBetween(0.8, 1.3);
        assertThat(number(result, "sampled_factors", 0, "consequence_factor"))
                .isCloseTo(number(result, "factors", 0, "consequence_factor"), within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "consequence-factors|targets=[0.001, 0.0001]|no target is named typical",
                "consequence-factors|importance_factor=[1, 2]|one for each",
                "consequence-factors|targets=[{beta: 4, per: year}]|A target per year needs it",
                "consequence-factors|soil.cohesion=0|carries nothing",
                "seismic-targets|bands=[300, 650]|one for each level",
                "seismic-targets|return_periods=[975, 475, 2475]|must be longer",
                "seismic-targets|seismicity.until=2020|only for a catalogue",
                "fragility-risk|fragility={median: 0.3}|It goes with median",
                "fragility-risk|fragility={pga: [0.2, 0.4], pf: [0.5, 0.1]}|do not rise"
            })
    void badInputIsNamed(String kind, String setting, String cause) {
        assertThatThrownBy(() -> run(kind, "sweep=null", setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seismic-targets|conditional_pf=[0, 0, 0]|cannot-fail",
                "seismic-targets|conditional_pf=[0.1, 0.1, 0.1]|no-continuous-curve",
                "seismic-targets|seismicity.a=1|no-continuous-curve",
                "seismic-targets|seismicity.a=12|magnitude-unrealistic",
                "seismic-targets|seismicity.maximum_magnitude=7|magnitudes-left-out",
                "seismic-targets|targets=[0.5]|target-always-met",
                "seismic-targets|bands=[300, 650, 3000]|level-outside-band",
                "fragility-risk|fragility={median: 0.001, dispersion: 0.1}|always-fails",
                "fragility-risk|sites.0.hazard={log_polynomial: [0]}|cannot-fail",
                "fragility-risk|sites.0.hazard={log_polynomial: [0.4184263, -0.1783138, 0.0205590]}|hazard-held",
                "fragility-risk|sites.0.hazard={return_periods: [100, 475, 2475], pga: [0.01, 0.3, 0.35]}|closed-form-differs",
                "fragility-risk|targets=[{beta: 9}]|target-unreachable",
                "fragility-risk|fragility={pga: [0.1, 0.2, 0.3, 0.4], pf: [0.1, 0.6, 0.3, 0.9]}|poor-fit",
                "consequence-factors|loads.live.cov=1.5|closed-form-unsafe",
                "fragility-risk|targets=[{pf: 0.05, per: year}]|extrapolated-frequent",
                "consequence-factors|soil={cohesion: 100, friction_angle: 20, correlation_length: 3}|fixed-soil"
            })
    void whatIsMissingOrDoubtfulIsExplained(String kind, String setting, String code) {
        assertThat(Example.codes(run(kind, "sweep=null", setting).warnings())).contains(code);
    }

    /** Eq. 23 by hand for Vancouver, and the paper's two points for a limit of 2%. */
    @Test
    void aFragilityIsFittedAndSized() {
        Result result = run("fragility-risk", "fragility={pga: [0.4, 0.6], pf: [65%, 85%]}");
        assertThat(number(result, "risk", 3, "median")).isCloseTo(0.315, within(5e-4));
        double dispersion = number(result, "risk", 3, "dispersion");
        assertThat(dispersion).isCloseTo(0.623, within(5e-4));
        double byHand = Math.exp(
                (Math.log(StandardNormal.survival(4)) + 9.8214) / -2.119 + 2.119 * dispersion * dispersion / 2);
        assertThat(number(result, "risk", 3, "required_median")).isCloseTo(byHand, withinPercentage(1e-4));
        assertThat(number(result, "risk", 3, "required_median_closed_form")).isCloseTo(byHand, withinPercentage(1e-4));
        assertThat(result.rows("risk_by_return_period").stream()
                        .mapToDouble(row -> (Double) row.get("share"))
                        .sum())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void anyNumberOfLevelsGetsBandsHalfway() {
        Result result = run(
                "seismic-targets",
                "sweep=null",
                "bands=null",
                "return_periods=[100, 400]",
                "conditional_pf=[0.01, 0.5]");
        assertThat(number(result, "lifetime", 0, "pf_discrete"))
                .isCloseTo(
                        0.01 * (Math.exp(-75 / 200.0) - Math.exp(-75 / 50.0)) + 0.5 * (1 - Math.exp(-75 / 200.0)),
                        within(1e-12));
    }

    /** Earthquakes with a = 4.6 and b = 1 near 45 N 10 E, among blasts, distant events and an incomplete early record. */
    private Result fitted(String keys) throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        StringBuilder text = new StringBuilder("time,latitude,longitude,mag,type\n");
        double rate = Math.pow(10, 4.6 - 2.95);
        for (double year = 1920; year < 2020; year += random.nextExponential() / rate) {
            double magnitude = Math.round(10 * (2.95 + random.nextExponential() / Math.log(10))) / 10.0;
            Instant time = Instant.EPOCH.plusSeconds((long) ((year - 1970) * 365.2425 * 86_400));
            if (year >= 1980 || magnitude >= 4.5) {
                text.append(time + ",45,10," + magnitude + ",earthquake\n" + time + ",45.1,10,3.0,quarry blast\n" + time
                        + ",40,10,5.0,earthquake\n");
            }
        }
        return run(
                "seismic-targets",
                "sweep=null",
                "seismicity={file: '" + Files.writeString(folder.resolve("c.csv"), text) + "', " + keys + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{centre: {longitude: 10, latitude: 45}, radius: 100 km}",
                "{longitude: [9, 11], latitude: [44, 46]}"
            })
    void aCatalogueGivesItsLaw(String region) throws IOException {
        Result result = fitted("region: " + region
                + ", completeness: [{magnitude: 3, from: 1980}, {magnitude: 4.5, from: 1920-01-01}], until: 2019");
        assertThat(number(result, "seismicity", 0, "b"))
                .isCloseTo(1, within(3 * number(result, "seismicity", 0, "b_error")))
                .isCloseTo(1, within(0.06));
        assertThat(number(result, "seismicity", 0, "a"))
                .isCloseTo(4.6, within(3 * number(result, "seismicity", 0, "a_error")));
        assertThat(Example.codes(result.warnings()))
                .doesNotContain(
                        "completeness-assumed", "catalogue-unsteady", "catalogue-incomplete", "magnitude-rounding");
    }

    /** Counts that fall by √10 with each half magnitude, so that b is 1, in the five years from 2015 to 2019. */
    @Test
    void coarseMagnitudesAndBareYearsAreAllowedFor() throws IOException {
        StringBuilder text = new StringBuilder("year,mag,depth (miles)\n");
        int[] counts = {684, 216, 68, 22, 7, 2, 1};
        for (int bin = 0; bin < counts.length; bin++) {
            for (int i = 0; i < counts[bin]; i++) {
                text.append((2015 + i % 5) + "," + (4 + bin / 2.0) + ",-10\n2016," + (4 + bin / 2.0) + ",-40\n");
            }
        }
        String file =
                "seismicity={file: '" + Files.writeString(folder.resolve("c.csv"), text) + "', maximum_depth: 50 km";
        Result result = run("seismic-targets", "sweep=null", file + "}");
        assertThat(number(result, "seismicity", 0, "b")).isCloseTo(1, within(0.005));
        assertThat(number(result, "seismicity", 0, "a")).isCloseTo(Math.log10(200) + 3.75, within(0.02));
        assertThatThrownBy(() -> run("seismic-targets", "sweep=null", file + ", magnitude_step: 0.1}"))
                .hasMessageContaining("rounded to 0.5");
        assertThatThrownBy(() -> fitted("magnitude_step: 0.5, minimum_magnitude: 3"))
                .hasMessageContaining("partly empty");
    }

    /** For this case a separate program gives 8% of the annual risk, and 35% of the lifetime one, from beyond the data. */
    @Test
    void theLifetimeRiskHasItsOwnExtrapolatedShare() {
        Result result = run(
                "fragility-risk",
                "fragility={median: 0.3, dispersion: 0.8}",
                "sites=[{name: Ottawa, hazard: {log_polynomial: [0.4184263, -0.1783138, 0.0205590], fitted_range: [100, 2475]}}]");
        assertThat(number(result, "risk", 0, "extrapolated_share")).isCloseTo(0.08, within(0.006));
        assertThat(number(result, "risk", 0, "lifetime_extrapolated_share")).isCloseTo(0.35, within(0.006));
        assertThat(result.headline().get(0)).contains("of the lifetime risk comes from beyond");
    }

    @Test
    void anIncompleteCatalogueIsNoticed() throws IOException {
        String box = "region: {longitude: [9, 11], latitude: [44, 46]}";
        assertThat(Example.codes(fitted(box).warnings())).contains("completeness-assumed", "catalogue-unsteady");
        assertThat(Example.codes(fitted(box + ", completeness: [{magnitude: 2, from: 1980}]")
                        .warnings()))
                .contains("catalogue-incomplete");
        assertThatThrownBy(() -> fitted("region: {longitude: [-11, -9], latitude: [44, 46]}"))
                .hasMessageContaining("no event of the catalogue is in the box");
    }
}
