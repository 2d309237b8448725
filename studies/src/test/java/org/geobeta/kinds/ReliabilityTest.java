package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geobeta.data.internal.file.FileOptions;
import org.geobeta.data.internal.file.JsonValue;
import org.geobeta.data.internal.file.Source;
import org.geobeta.execution.Execution;
import org.geobeta.probability.StandardNormal;
import org.geobeta.study.InputException;
import org.geobeta.study.Result;
import org.geobeta.study.internal.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityTest {
    private static final String START =
            "geobeta: 1\nkind: reliability\nvariables:\n  R: {distribution: normal, mean: 7, sd: 0.6}\n  S: {distribution: normal, mean: 4, cov: 20%}\nlimit_state: R - S\n";

    private static Result run(String... settings) {
        Result result = Studies.parse("study.yaml", START, settings).run(Execution.onAllCores());
        assertThat(Example.json(result)).as("strict JSON, which refuses NaN").startsWith("{");
        return result;
    }

    /** Public benchmark problems, against a separate program's probabilities and nearest points. */
    @Test
    void everyReferenceProblemIsWithinFivePercent() {
        Path file = Path.of("../../shared/reference/reliability-problems.json");
        assumeTrue(Files.exists(file), "there is no shared folder beside the checkout");
        List<JsonValue> problems = JsonValue.parse(Source.open(file, new FileOptions(null, null, null), null))
                .get("problems")
                .items();
        assertThat(problems).hasSizeGreaterThan(20);
        for (JsonValue problem : problems) {
            Result result = Studies.parse("study.json", study(problem)).run(Execution.onAllCores());
            String name = problem.get("name").text();
            assertThat(result.trustworthy()).as(name).isTrue();
            assertThat(Example.first(result, "answer", "pf"))
                    .as(name)
                    .isCloseTo(problem.get("reference_pf").number().orElseThrow(), withinPercentage(5));
            assertThat(Math.abs(Example.first(result, "estimates", "beta")))
                    .as(name)
                    .isCloseTo(
                            problem.get("nearest_point_beta_multistart")
                                    .number()
                                    .orElseThrow(),
                            within(1e-3));
        }
    }

    private static String study(JsonValue problem) {
        Map<String, Object> variables = new LinkedHashMap<>();
        for (JsonValue variable : problem.get("variables").items()) {
            Map<String, String> keys = new HashMap<>();
            variable.members()
                    .forEach((key, value) ->
                            keys.put(key.replace("lower", "min").replace("upper", "max"), value.text()));
            variables.put(keys.remove("name"), keys);
        }
        List<String> names = List.copyOf(variables.keySet());
        List<JsonValue> matrix =
                problem.get("correlation").get("pearson_matrix").items();
        List<Object> pairs = new ArrayList<>();
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(Map.of(
                        "between",
                        List.of(names.get(i), names.get(j)),
                        "pearson",
                        matrix.get(i).items().get(j).text()));
            }
        }
        return Json.compact(Json.object(
                "geobeta",
                1,
                "kind",
                "reliability",
                "variables",
                variables,
                "correlations",
                pairs,
                "limit_state",
                problem.get("g").text()));
    }

    @Test
    void twentyUnusedVariablesChangeNothing() {
        Result padded = run(Stream.concat(
                        IntStream.range(0, 20)
                                .mapToObj(i -> "variables.u" + i + "={distribution: gumbel, mean: 1, sd: 1}"),
                        Stream.of("correlations=[{between: [R, u3], spearman: 0.5}]"))
                .toArray(String[]::new));
        assertThat(padded.rows("answer")).isEqualTo(run().rows("answer"));
        assertThat(Example.first(padded, "answer", "beta")).isCloseTo(3, within(0.01));
        assertThat(Example.codes(padded.warnings())).containsExactly("unused-name");
    }

    @Test
    void aSweptCaseGivesWhatItWouldAlone() {
        assertThat(Example.first(run("sweep=[{variables.S.mean: [4, 5]}]"), "answer", "pf"))
                .isEqualTo(Example.first(run(), "answer", "pf"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + (R - S)^2|0|cannot-fail",
                "exp(R - S)|0|cannot-fail",
                "5|0|cannot-fail",
                "exp(-exp(3 * R))|0|cannot-fail",
                "-1 - abs(R)|1|always-fails",
                "0|1|always-fails"
            })
    void certaintyIsProvedFromTheFormula(String formula, double pf, String code) {
        Result result = run("limit_state=" + formula);
        assertThat(result.rows("answer").get(0)).containsEntry("pf", pf).containsEntry("beta", null);
        assertThat(Example.codes(result.warnings())).contains(code);
        assertThat(result.trustworthy()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit_state=R * R - 2 * R * S + S * S + 1|no-failure-found",
                "max_evaluations=2000|precision-not-reached",
                "limit_state=if((R - 9)^2 + (S - 6)^2 < 1e-9, 0, 1)|no-failure-found"
            })
    void whatIsNotSettledIsNotTrusted(String setting, String code) {
        Result result = run(setting);
        assertThat(Example.codes(result.warnings())).contains(code);
        assertThat(result.trustworthy()).isFalse();
    }

    @Test
    void nanAtTheMediansAloneDoesNotMatter() {
        assertThat(Example.first(run("limit_state=R - S * (R - 7) / (R - 7)"), "answer", "beta"))
                .isCloseTo(3, within(0.01));
    }

    private static Result solving(String formula, String range, String method) {
        return run(
                "constants={c: 1}",
                "limit_state=" + formula,
                "targets=[{beta: 3}]",
                "solve={constant: c, between: " + range + "}",
                "method=" + method);
    }

    /** S has a mean of 4 and an sd of 0.8, so c is 6.4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c - S|[0, 5000]|form",
                "c - S|[-1e9, 1e9]|form",
                "c - S|[0.001, 1e12]|auto",
                "if(c > S, 1, -1)|[0, 8]|auto"
            })
    void solvingDoesNotDependOnTheRange(String formula, String range, String method) {
        Result result = solving(formula, range, method);
        assertThat(Example.first(result, "targets", "value")).isCloseTo(6.4, within(0.01));
        assertThat(Example.first(result, "targets", "standard_error")).isLessThan(0.01);
    }

    /** The second mode holds β at 3.002, which sampling cannot tell from the target. */
    @Test
    void anIndexThatLevelsOffAtTheTargetGivesNoValue() {
        Result result = solving("min(c - S, R - 5.1988)", "[0, 100]", "auto");
        assertThat(result.rows("targets").get(0)).containsEntry("value", null);
    }

    @Test
    void aSolvedDesignHasItsOwnDigitsAndFactors() {
        Result result = solving("c - 100 - S", "[100, 110]", "form");
        assertThat(String.join(" ", result.headline())).contains("c = 106.400");
        assertThat(Example.first(result, "solved_design_points", "partial_factor"))
                .isCloseTo(1.6, within(1e-4));
    }

    @Test
    void signsAreKept() {
        assertThat(Example.first(run("limit_state=S - R"), "answer", "beta")).isCloseTo(-3, within(0.01));
        assertThat(Example.first(run("variables.S.mean=-4", "limit_state=R + S", "method=form"), "answer", "beta"))
                .isCloseTo(3, within(1e-6));
    }

    @Test
    void systemsAndSolvingWork() {
        double tail = StandardNormal.survival(2.5);
        assertThat(Example.first(run("limit_state={parallel: [R - 5.5, 6 - S]}"), "answer", "pf"))
                .isCloseTo(tail * tail, withinPercentage(4));
        assertThat(Example.first(run("limit_state={series: [R - 5.5, 6 - S]}"), "answer", "pf"))
                .isCloseTo(2 * tail - tail * tail, withinPercentage(4));
        Result solved = run(
                "constants={extra: 0}",
                "intermediates={load: S - extra}",
                "limit_state=R - load",
                "targets=[{beta: 4.5}]",
                "solve={constant: extra, between: [-5, 5]}");
        assertThat(Example.first(solved, "targets", "value")).isCloseTo(1.5, within(0.01));
        assertThat(solved.headline().get(1)).contains("is not met", "extra = 1.", " ± 0.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit_state=R - S + sqrt(S - 3)|NaN, from sqrt(-",
                "limit_state=R - S + log(S - 5)|where R = 7 and S = 4",
                "limit_state=R - s|Did you mean S?",
                "intermediates={a: R +}|intermediates.a: at character 4",
                "constants={R: 1}|already that of a variable",
                "correlations=[{between: [R, T], pearson: 0.2}]|no variable \"T\"",
                "correlations=[{between: [R, S], pearson: 1}]|not positive definite",
                "variables.S.mean=0|a cov gives no spread",
                "variables.S={distribution: lognormal, mean: -4, sd: 1}|must be above 0",
                "variables.S={distribution: beta, mean: 4, sd: 3, min: 3, max: 6}|which these bounds allow",
                "targets=[{beta: 3, per: year}]|no lifetime",
                "targets=[99.9%]|is written 0.001",
                "variables.R.sd=25%|give cov",
                "limit_state={series: [R - 2,5*S, R - S]}|Use a decimal point"
            })
    void badInputIsNamed(String setting, String cause) {
        assertThatThrownBy(() -> run(setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variables.S.max=5|truncated",
                "limit_state=R - S + tan(5 * R)|angle-in-degrees",
                "method=sorm|unchecked-method",
                "limit_state=R - S * cos(20)|angle-in-degrees",
                "limit_state=R / S|bare-ratio",
                "limit_state=2 * R / S - 1|divisor-changes-sign",
                "variables.R.mean=20|implausibly-safe",
                "limit_state=2.5 - abs(S - 4)|several-design-points"
            })
    void doubtsAreWarnings(String setting, String code) {
        assertThat(Example.codes(run(setting, "precision=0.05").warnings())).contains(code);
    }
}
