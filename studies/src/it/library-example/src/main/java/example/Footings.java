package example;

import java.util.List;
import java.util.Objects;
import org.geobeta.execution.Execution;
import org.geobeta.kinds.Studies;
import org.geobeta.probability.Normal;
import org.geobeta.reliability.Analysis;
import org.geobeta.reliability.ReliabilityProblem;
import org.geobeta.reliability.Variable;
import org.geobeta.study.Result;
import org.jspecify.annotations.NullMarked;

/** Two questions about a footing: one put as a study, and one put to the core. */
@NullMarked
final class Footings {
    private Footings() {}

    /** The resistance factor that meets a lifetime failure probability, in the calibration that geobeta ships. */
    static double resistanceFactor(double target) {
        String kind = "seismic-footing-calibration";
        Result result = Studies.parse(kind, Studies.example(kind), "targets=[" + target + "]")
                .run(Execution.onAllCores());
        Object factor = result.rows("required_factors").get(0).get("resistance_factor");
        return ((Number) Objects.requireNonNull(factor, "no factor meets the target")).doubleValue();
    }

    /** The reliability index of a resistance against a load. */
    static double beta(Normal resistance, Normal load) {
        List<Variable> variables = List.of(new Variable("resistance", resistance), new Variable("load", load));
        return Analysis.automatic()
                .run(ReliabilityProblem.of(variables, x -> x[0] - x[1]))
                .beta()
                .orElseThrow();
    }
}
