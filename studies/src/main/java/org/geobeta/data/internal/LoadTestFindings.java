package org.geobeta.data.internal;

import java.util.List;
import org.geobeta.data.internal.loadtest.LoadTests;
import org.geobeta.probability.Lognormal;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Digits;

/** Describes a table of load tests. */
final class LoadTestFindings {
    private static final Table TESTS = Table.of(
            "load_tests",
            "Load tests",
            "The capacities are in one unit.",
            Column.of("line", "Line", "", Column.Style.GIVEN),
            Column.of("measured", "Measured", "", Column.Style.GIVEN),
            Column.of("predicted", "Predicted", "", Column.Style.GIVEN),
            Column.of("bias", "Bias", "", Column.Style.COMPUTED));

    private LoadTestFindings() {}

    static Findings of(LoadTests data) {
        Lognormal bias = data.sample().byMoments();
        String contents = "It holds " + data.tests().size() + " tests, whose bias has a mean of "
                + Digits.significant(bias.mean(), 3) + " and a COV of "
                + Digits.significant(bias.standardDeviation() / bias.mean(), 3) + ".";
        return new Findings(
                data.reading(),
                List.of(contents),
                List.of(TESTS.withRows(data.tests().stream()
                        .map(test -> Table.row(test.line(), test.measured(), test.predicted(), test.bias()))
                        .toList())),
                List.of(),
                List.of());
    }
}
