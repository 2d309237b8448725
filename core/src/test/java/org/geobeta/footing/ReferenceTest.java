package org.geobeta.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.geobeta.execution.Execution;
import org.geobeta.probability.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The paper's case against a separate program's answers; see reference/README.md among the test resources. */
class ReferenceTest {
    private static final FastEstimator ESTIMATOR = FastEstimator.of(PaperCase.MODEL, 0.01, 1);

    private static Shaking designShaking(String site, String returnPeriod) {
        return returnPeriod.equals("none")
                ? Shaking.NONE
                : PaperCase.SITES.get(site).shakingAt(Double.parseDouble(returnPeriod));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/seismic-footing-probabilities.csv", numLinesToSkip = 1)
    void probabilitiesAreWithinFivePercent(
            String site, String returnPeriod, double factor, double published, double complete) {
        FootingRisk risk = ESTIMATOR.estimate(new RiskQuery(
                PaperCase.SITES.get(site),
                new Design(designShaking(site, returnPeriod), factor),
                PaperCase.BOTH,
                List.of()));
        assertThat(risk.converged()).isTrue();
        Map.of(Integration.PUBLISHED, published, Integration.COMPLETE, complete).forEach((integration, expected) -> {
            Estimate pf = risk.lifetime(integration).probability();
            assertThat(pf.value()).isCloseTo(expected, withinPercentage(5));
            assertThat(pf.standardError()).isPositive().isLessThan(0.01 * pf.value());
        });
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/seismic-footing-required-factors.csv", numLinesToSkip = 1)
    void requiredFactorsAreWithinAHundredth(
            String site, String returnPeriod, double target, double published, Double complete) {
        List<FactorGoal> goals = PaperCase.BOTH.stream()
                .map(integration -> new FactorGoal(
                        PaperCase.SITES.get(site), designShaking(site, returnPeriod), integration, target))
                .toList();
        List<Double> factors = RequiredFactor.solve(ESTIMATOR, goals, List.of(), Execution.onAllCores()).stream()
                .map(answer -> answer.factor().orElseThrow().value())
                .toList();
        assertThat(factors.get(0)).isCloseTo(published, within(0.01));
        if (complete == null) {
            assertThat(factors.get(1)).isLessThan(0.25);
        } else {
            assertThat(factors.get(1)).isCloseTo(complete, within(0.01));
        }
    }
}
