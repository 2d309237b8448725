package org.geobeta.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geobeta.footing.PaperCase.BORING;
import static org.geobeta.footing.PaperCase.CORRELATION;
import static org.geobeta.footing.PaperCase.NO_EARTHQUAKES;

import java.util.List;
import java.util.stream.IntStream;
import org.geobeta.execution.Execution;
import org.geobeta.field.MarkovCorrelation;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.Lognormal;
import org.geobeta.probability.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Special cases whose answer is known exactly. */
class ClosedFormTest {
    private static final double FACTORED = PaperCase.MODEL.factoredLoad();
    private static final Soil FIXED_SOIL = new Soil(Lognormal.of(70, 0), BoundedTanh.fixed(20), 15, CORRELATION);

    private static List<RiskEstimator> both(FootingModel model, int realisations) {
        return List.of(
                FastEstimator.of(model, 0.01, 1),
                SimulationEstimator.of(model, realisations, FieldMethod.SUBDIVISION, 1));
    }

    /** Without friction or shaking, R/F is a ratio of lognormals. The square is laid out to cover whole cells. */
    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "4.5, 0", "5.612, 0", "3, 0.15", "5.612, 0.15"})
    void frictionlessSoilIsLognormalDownToOneInAHundredMillion(double beta, double loadCov) {
        double side = 1.05;
        double variance = Math.log(1.09)
                        * (2 * CORRELATION.varianceFunction(side, side)
                                - 2 * CORRELATION.covariance(side, side, 3 * side, 0))
                + Math.log1p(loadCov * loadCov);
        double resistance = side / 0.4 * 70 * (2 + Math.PI);
        double meanLoad = resistance * Math.exp(-beta * Math.sqrt(variance)) * Math.sqrt(1 + loadCov * loadCov);
        FootingModel model = new FootingModel(
                new Soil(PaperCase.COHESION, BoundedTanh.fixed(0), 15, CORRELATION),
                new Boring(3 * side, side),
                side,
                new Load(Lognormal.of(0, 0), 0, 1),
                new Load(Lognormal.of(meanLoad, loadCov), resistance / 2, 1),
                Footing.SURFACE_STRIP);
        Estimate pf = PaperCase.complete(FastEstimator.of(model, 0.01, 1), NO_EARTHQUAKES, 0.5);
        assertThat(pf.standardError()).isLessThan(0.01 * pf.value());
        assertThat(pf.value()).isCloseTo(StandardNormal.survival(beta), within(4 * pf.standardError()));
    }

    @Test
    void onFixedSoilOnlyTheLoadCounts() {
        FootingModel model = PaperCase.model(FIXED_SOIL, BORING, 1);
        Estimate pf = PaperCase.complete(FastEstimator.of(model, 0.01, 1), NO_EARTHQUAKES, FACTORED / 1500);
        // P(F > 1500), from TablesTest.
        assertThat(pf.value()).isCloseTo(1.585791e-06, withinPercentage(0.02));
        assertThat(pf.standardError()).isZero();
    }

    @Test
    void anEndlessCorrelationLengthLeavesOnlyTheLoad() {
        Soil uniform = new Soil(PaperCase.COHESION, PaperCase.FRICTION, 15, MarkovCorrelation.isotropic(1e9));
        assertThat(PaperCase.complete(
                                FastEstimator.of(PaperCase.model(uniform, BORING, 1), 0.01, 1),
                                NO_EARTHQUAKES,
                                FACTORED / 1000)
                        .value())
                .isCloseTo(0.04240461, withinPercentage(1));
    }

    /** With nothing random, the factor that uses the whole resistance fails in every earthquake beyond the design one. */
    @ParameterizedTest
    @ValueSource(doubles = {200, 975, 2000, 1e5})
    void withNothingRandomTheRiskIsThatOfTheCriticalEarthquake(double returnPeriod) {
        for (RiskEstimator estimator : both(PaperCase.model(FIXED_SOIL, BORING, 0), 10)) {
            Design design = new Design(PaperCase.VANCOUVER.shakingAt(returnPeriod), FACTORED / 800);
            FootingRisk risk = estimator.estimate(new RiskQuery(
                    PaperCase.VANCOUVER, design, PaperCase.BOTH, List.of(0.99 * returnPeriod, 1.01 * returnPeriod)));
            LifetimeRisk complete = risk.lifetime(Integration.COMPLETE);
            double exact = -Math.expm1(-75 / returnPeriod);
            assertThat(complete.probability().value()).isCloseTo(exact, withinPercentage(0.01));
            assertThat(complete.probability().standardError()).isZero();
            assertThat(complete.extrapolatedShare().orElseThrow())
                    .isCloseTo(Math.min(1, -Math.expm1(-75.0 / 2475) / exact), within(1e-4));
            assertThat(complete.bandShares().get(5)).isCloseTo(-Math.expm1(-75 / 1e5) / exact, within(1e-4));
            // Eqs 30 to 33, bin by bin.
            double published = IntStream.rangeClosed(0, 40)
                    .filter(i -> Math.exp(4 + 0.1 * i) > returnPeriod)
                    .mapToDouble(i -> Math.exp(-75 / Math.exp(4 + 0.1 * (i + 0.5)))
                            - Math.exp(-75 / Math.exp(4 + 0.1 * (i - 0.5))))
                    .sum();
            assertThat(risk.lifetime(Integration.PUBLISHED).probability().value())
                    .isCloseTo(published, within(1e-12));
            assertThat(risk.conditional()).extracting(Estimate::value).containsExactly(0.0, 1.0);
        }
    }

    @Test
    void withNothingRandomAndNoEarthquakeTheFactorIsTheRatioOfLoads() {
        for (RiskEstimator estimator : both(PaperCase.model(FIXED_SOIL, BORING, 0), 10)) {
            RequiredFactor answer = RequiredFactor.solve(
                            estimator,
                            List.of(new FactorGoal(NO_EARTHQUAKES, Shaking.NONE, Integration.COMPLETE, 0.01)),
                            List.of(),
                            Execution.onThreads(1))
                    .get(0);
            assertThat(answer.factor().orElseThrow().value()).isCloseTo(FACTORED / 800, within(1e-5));
        }
    }

    @Test
    void thePublishedBinsHoldThreeQuartersOfTheProbability() {
        assertThat(Integration.PUBLISHED.coverage(75))
                .isCloseTo(Math.exp(-75 / Math.exp(8.05)) - Math.exp(-75 / Math.exp(3.95)), within(1e-14));
        assertThat(Integration.COMPLETE.coverage(75)).isOne();
    }
}
