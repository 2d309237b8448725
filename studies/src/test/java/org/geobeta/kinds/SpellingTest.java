package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.geobeta.execution.Execution;
import org.geobeta.study.InputException;
import org.geobeta.study.Problem;
import org.geobeta.study.Result;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Different ways to write or save one study give one result. */
class SpellingTest {
    private static final String TITLE = "Montréal – “Süd” 30°";
    private static final Result PLAIN = Example.run();

    /** The design of {@link #PLAIN} at all three sites, so that the sites too are read from the file. */
    private static final String[] PLAIN_DESIGN = {
        "design_return_periods=none",
        "resistance_factors=0.5",
        "targets=[]",
        "integration=complete",
        "conditional_return_periods=475"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                "soil.cohesion.mean=0.07 MPa",
                "soil.cohesion.mean=70",
                "soil.cohesion.mean=70000Pa",
                "soil.cohesion.mean=70 KN/m²",
                "soil.cohesion.cov=30%",
                "soil.cohesion.cov=3/10",
                "soil.cohesion={distribution: Lognormal, mean: 70, sd: 21 kPa}",
                "soil.friction_angle.max=30°",
                "cell_size=150 mm",
                "cell_size=null",
                "soil.correlation_length={horizontal: 5, vertical: 500 cm}",
                "loads.dead.mean=0.6 MN/m",
                "targets=[{pf: 1%}]",
                "targets=[1/100]",
                "resistance_factors={from: 0.5, to: 0.52, step: 0.05}",
                "resistance_factors=0.5",
                "design_return_periods=[null]",
                "seed=1",
                "footing.embedment=0 ft"
            })
    void anotherSpellingChangesNoNumber(String setting) {
        Result result = Example.run(setting);
        assertThat(result.rows("failure_probability")).isEqualTo(PLAIN.rows("failure_probability"));
        assertThat(result.rows("required_factors")).isEqualTo(PLAIN.rows("required_factors"));
    }

    /** Source: the definitions of the foot (0.3048 m) and the pound-force (4.4482216152605 N). */
    @Test
    void customaryUnitsConvert() {
        Result converted = Example.run(
                "soil.cohesion.mean=" + 70 * 0.3048 * 0.3048 / 0.0044482216152605 + " psf",
                "soil.unit_weight=" + 15 * Math.pow(0.3048, 3) / 0.0044482216152605 + " pcf",
                "sampling.distance=" + 5 / 0.3048 + " ft",
                "loads.live.mean=" + 200 * 0.3048 / 4.4482216152605 + " kip/ft",
                "soil.friction_angle.max=" + Math.PI / 6 + " rad");
        assertThat(Example.first(converted, "failure_probability", "mean_width"))
                .isCloseTo(Example.first(PLAIN, "failure_probability", "mean_width"), within(1e-12));
    }

    @Test
    void aLoadTakesAnyTwoOfMeanCharacteristicAndBias() {
        double width = Example.first(PLAIN, "failure_probability", "mean_width");
        for (String dropped : List.of("mean", "bias")) {
            Result result = Example.run("loads.live.characteristic=2000/9", "loads.live." + dropped + "=null");
            assertThat(Example.first(result, "failure_probability", "mean_width"))
                    .isCloseTo(width, within(1e-12));
            assertThat(Example.first(result, "failure_probability", "pf"))
                    .isCloseTo(Example.first(PLAIN, "failure_probability", "pf"), withinPercentage(2));
        }
    }

    @Test
    void targetsMayBeIndicesOrAnnual() {
        List<Map<String, Object>> rows = Example.run("targets=[{beta: 2, name: low}, {pf: 1e-4, per: year}]")
                .rows("required_factors");
        assertThat((Double) rows.get(0).get("target")).isCloseTo(0.0227501, within(1e-7));
        assertThat(rows.get(0)).containsEntry("target_name", "low");
        assertThat((Double) rows.get(1).get("target")).isCloseTo(1 - Math.pow(1 - 1e-4, 75), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-32LE, true, LF",
        "windows-1252, false, CRLF"
    })
    void anyCommonEncodingReadsLikeACleanFile(String encoding, boolean mark, String ending, @TempDir Path folder)
            throws IOException {
        String text = Example.with("Strip footings in Halifax, Ottawa and Vancouver", TITLE)
                .replace("30 deg", "30°")
                .replace("kN/m3", "kN/m³")
                .replace("70 kPa", "70\u00A0kPa");
        Path file = Files.write(
                folder.resolve("study.yaml"),
                ((mark ? "\uFEFF" : "")
                                + text.replace("\n", ending.replace("CR", "\r").replace("LF", "\n")))
                        .getBytes(Charset.forName(encoding)));
        Result result = Studies.read(file, PLAIN_DESIGN).run(Execution.onThreads(1));
        assertThat(result.title()).isEqualTo(TITLE);
        assertThat(result.rows("failure_probability").get(2))
                .isEqualTo(PLAIN.rows("failure_probability").get(0));
        InputException refused =
                catchThrowableOfType(InputException.class, () -> Studies.read(file, "soil.unit_weight=null"));
        assertThat(refused.problems()).extracting(Problem::key).containsExactly("soil.unit_weight");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Иркутск", "GBK, 唐山", "UTF-8, Montréal"})
    void textThatWouldBeGarbledIsRefused(String encoding, String name, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("study.yaml"),
                Example.with("name: Ottawa", "name: " + name).getBytes(Charset.forName(encoding)));
        // A comment pasted in from a Windows-1252 file.
        Files.write(file, "# 30°".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Studies.read(file)).hasMessageContaining("--encoding");
    }

    @Test
    void anchorsAndMergesAreHonoured() {
        String text = Example.with("live: {", "live: &load {")
                .replace("dead: {distribution: lognormal,", "dead: {<<: *load,")
                .replace("distance: 5 m, depth: 5 m", "distance: &five 5 m, depth:\t*five");
        Result result = Studies.parse("study.yaml", text, PLAIN_DESIGN).run(Execution.onThreads(1));
        assertThat(result.rows("failure_probability").get(2))
                .isEqualTo(PLAIN.rows("failure_probability").get(0));
    }

    @Test
    void theInputsOfAResultAreAStudyThatGivesItAgain() {
        ResultData first = (ResultData) Example.sweep(
                "[{soil.cohesion.mean: [0.05 MPa, 90]}, {sites.Vancouver.hazard.fitted_range: [[100, 475]]}]");
        StringWriter inputs = new StringWriter();
        Json.write(first.inputs(), 9, inputs);
        ResultData again =
                (ResultData) Studies.parse("inputs.json", inputs.toString().replace("  ", "\t"))
                        .run(Execution.onThreads(1));
        assertThat(again.tables()).isEqualTo(first.tables());
    }
}
