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
import org.geobeta.hazard.TabulatedHazard;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.Lognormal;
import org.geobeta.probability.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static RiskEstimator stiffClay(double cohesion, double cov, double precision) {
        return FastEstimator.of(
                PaperCase.model(
                        new Soil(Lognormal.of(cohesion, cov), BoundedTanh.fixed(0), 15, PaperCase.CORRELATION),
                        PaperCase.BORING,
                        1),
                precision,
                1);
    }

    private static SeismicExposure severe(Double... pga) {
        return SeismicExposure.of(TabulatedHazard.of(List.of(100.0, 475.0, 2475.0, 10_000.0), List.of(pga)), 75);
    }

    /** A separate program gives p_f = 0.003042 at a factor of 0.42 here. The target is met again below 0.1. */
    @ParameterizedTest
    @ValueSource(doubles = {0.08, 0.3, 0.5, 0.7})
    void theLargestSafeFactorIsFoundWhereverTheSearchStarts(double start) {
        RiskEstimator estimator = stiffClay(300, 0.2, 0.003);
        SeismicExposure site = severe(0.6, 1.1, 1.5, 1.7);
        FactorGoal goal = new FactorGoal(site, site.shakingAt(475), Integration.COMPLETE, 0.00307);
        RequiredFactor answer = RequiredFactor.solve(
                        estimator,
                        List.of(goal),
                        List.of(estimator.estimate(goal.query(start))),
                        Execution.onThreads(1))
                .get(0);
        assertThat(answer.factor().orElseThrow().value()).isBetween(0.42, 0.47);
    }

    /** A separate program gives p_f = 0.004483 at a factor of 0.57 here, the bottom of a shallow dip. */
    @Test
    void aTargetThatOnlyADipMeetsIsReached() {
        assertThat(solve(stiffClay(200, 0.1, 0.001), severe(0.4, 0.8, 1.3, 1.6), Integration.COMPLETE, 0.0045)
                        .factor()
                        .orElseThrow()
                        .value())
                .isBetween(0.57, 0.61);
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
