package org.geobeta.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geobeta.execution.Execution;
import org.geobeta.footing.RequiredFactor.Status;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.StandardNormal;
import org.junit.jupiter.api.Test;

class RequiredFactorTest {
    private static final FastEstimator FAST = FastEstimator.of(PaperCase.MODEL, 0.01, 1);

    private static RequiredFactor solve(
            RiskEstimator estimator, SeismicExposure site, Integration integration, double target) {
        return RequiredFactor.solve(
                        estimator,
                        List.of(new FactorGoal(site, Shaking.NONE, integration, target)),
                        List.of(),
                        Execution.onThreads(1))
                .get(0);
    }

    @Property(tries = 25, seed = "12")
    void theFactorFoundGivesTheTarget(@ForAll @DoubleRange(min = -1, max = 5.6) double beta) {
        double target = StandardNormal.survival(beta);
        double factor = solve(FAST, PaperCase.NO_EARTHQUAKES, Integration.COMPLETE, target)
                .factor()
                .orElseThrow()
                .value();
        assertThat(PaperCase.complete(FastEstimator.of(PaperCase.MODEL, 0.005, 2), PaperCase.NO_EARTHQUAKES, factor)
                        .value())
                .isCloseTo(target, withinPercentage(3));
    }

    @Test
    void aTargetBelowTheFloorOfRareEarthquakesIsUnreachable() {
        RequiredFactor answer = solve(FAST, PaperCase.SITES.get("Ottawa"), Integration.COMPLETE, 1e-6);
        assertThat(answer.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(answer.factor()).isEmpty();
        assertThat(answer.nearest().lifetime(Integration.COMPLETE).probability().value())
                .isBetween(1e-6, 1e-3);
    }

    @Test
    void aTargetAboveWhatThePublishedBinsHoldIsAlwaysMet() {
        assertThat(solve(FAST, PaperCase.VANCOUVER, Integration.PUBLISHED, 0.8).status())
                .isEqualTo(Status.ALWAYS_MET);
    }

    @Test
    void aSimulationSolvesWhatItCanResolveAndNothingElse() {
        RiskEstimator simulation = SimulationEstimator.of(PaperCase.MODEL, 4000, FieldMethod.SUBDIVISION, 1);
        Estimate factor = solve(simulation, PaperCase.VANCOUVER, Integration.COMPLETE, 0.1)
                .factor()
                .orElseThrow();
        assertThat(factor.standardError()).isLessThan(0.02);
        assertThat(factor.value()).isCloseTo(0.652, within(3.5 * factor.standardError()));
        assertThat(solve(simulation, PaperCase.VANCOUVER, Integration.PUBLISHED, 1e-5)
                        .status())
                .isEqualTo(Status.UNRESOLVED);
    }
}
