package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.geobeta.execution.Execution;
import org.geobeta.study.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds that judge a code's design: building footings, and load tests. */
class CodeKindsTest {
    @TempDir
    Path folder;

    private static Result run(String kind, String... settings) {
        Result result = Studies.parse(
                        "study.yaml",
                        Studies.example(kind),
                        Stream.concat(Stream.of("sweep=null"), Arrays.stream(settings))
                                .toArray(String[]::new))
                .run(Execution.onAllCores());
        assertThat(Example.json(result)).as("strict JSON, which refuses NaN").startsWith("{");
        return result;
    }

    private static double footing(String column, String... settings) {
        return Example.first(run("building-footings", settings), "footings", column);
    }

    @Test
    void theWidthForATargetMeetsIt() {
        assertThat(footing("beta", "width=" + footing("width_for_target"), "seed=2", "targets=[]"))
                .isCloseTo(3, within(0.015));
        assertThat(footing("width", "width=null", "targets=[]")).isEqualTo(3.6);
    }

    @Test
    void storeysAndADirectForceGiveTheSameDesign() {
        assertThat(footing(
                        "base_shear",
                        "building.weight=null",
                        "building.live_participation=0.3",
                        "building.storeys=[{dead: 5000, live: 2000, count: 7}, {dead: 4370, live: 0}]"))
                .isCloseTo(4147, within(1.0));
        assertThat(footing("beta_form", "building=null", "earthquake={force: 165 kN}"))
                .isCloseTo(2.889, within(0.001));
    }

    /** With a bias of 1 the shaking alone exceeds the vertical load too often, at any width. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "building.height=30 m|targets=[]|too-tall",
                "earthquake={force: 900}|loads.earthquake.bias=1|target-unreachable",
                "soil.friction_angle.mean=48|targets=[]|friction-out-of-range",
                "soil.modulus.mean=10|width=null|unusual-input",
                "building.period_coefficient=0.5|targets=[]|unusual-input",
                "soil.friction_angle.cov=0.003|targets=[]|unusual-input"
            })
    void aBuildingOutsideTheMethodIsWarnedOf(String first, String second, String code) {
        assertThat(Example.codes(run("building-footings", first, second).warnings()))
                .contains(code);
    }

    private Result fromTable(String table, String keys) throws IOException {
        return run(
                "load-test-calibration",
                "resistance={file: '" + Files.writeString(folder.resolve("t.csv"), table) + "'" + keys + "}");
    }

    /** Biases of 0.8, 1 and 1.2 have a mean of 1 and a COV of 0.2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pile,measured,predicted\nA,800,1000\nB,500,500\nC,,700\nD,1200,1000\nAverage,833,833\nStd. dev.,351,289",
                "Tests\nPredicted (MN);Measured capacity (kN);measured/predicted\n1;800;0,8\n0,5;500;1\n1,0;1.200;1,2"
            })
    void aTableGivesWhatItsStatisticsWould(String table) throws IOException {
        Result read = fromTable(table, "");
        assertThat(Example.first(read, "required_factors", "resistance_factor"))
                .isCloseTo(
                        Example.first(
                                run("load-test-calibration", "resistance={bias: 1, cov: 0.2}"),
                                "required_factors",
                                "resistance_factor"),
                        within(1e-9));
        assertThat(Example.codes(read.warnings())).contains("few-tests").doesNotContain("no-interval");
    }

    @Test
    void columnsAreNamedOrRefused() throws IOException {
        String table = "Davisson,Peak,Qc\n8,9,10\n5,6,5\n12,15,10";
        assertThat(Example.first(fromTable(table, ", measured: davisson, predicted: Qc"), "bias", "cov"))
                .isCloseTo(0.2, within(1e-12));
        assertThatThrownBy(() -> fromTable(table, ""))
                .hasMessageContaining("Name its own with the keys measured and predicted");
        assertThatThrownBy(() -> fromTable("measured,predicted\n1,2\n0,3\n4,4", ""))
                .hasMessageContaining("line 3")
                .hasMessageContaining("not a capacity");
        assertThatThrownBy(() -> fromTable("measured kips,predicted tons\n1,2\n2,3\n4,4", ""))
                .hasMessageContaining("a ton may be metric or short");
        assertThatThrownBy(() -> fromTable("measured A,measured B,predicted\n1,2,3", ""))
                .hasMessageContaining("could be the measured capacity");
    }

    @Test
    void theIntervalNarrowsWithTheRootOfTheTests() {
        double[] widths = Stream.of(100, 400)
                .map(tests -> run("load-test-calibration", "resistance.tests=" + tests)
                        .rows("required_factors")
                        .get(2))
                .mapToDouble(
                        row -> (Double) row.get("resistance_factor_high") - (Double) row.get("resistance_factor_low"))
                .toArray();
        assertThat(widths[0] / widths[1]).isCloseTo(2, within(0.03));
    }
}
