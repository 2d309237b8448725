package org.geobeta.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
    private static final Map<String, Distribution> ALL = Map.of(
            "gumbel", new Gumbel(10, 3),
            "weibull", Weibull.of(10, 3),
            "exponential", new Exponential(10),
            "gamma", new GammaDistribution(10, 20),
            "narrow gamma", new GammaDistribution(10, 0.005),
            "beta", new BetaDistribution(0.25, Math.sqrt(1.0 / 48), 0, 1),
            "U-shaped beta", new BetaDistribution(3, 3.5, 0, 10),
            "uniform", new Uniform(-1, 4),
            "truncated", Truncated.of(new Normal(0, 1), 6, Double.POSITIVE_INFINITY));

    /** At z = -10, 0.5 and 10, against 60-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "gumbel, -0.6472166182505, 10.98215645131, 133.1626286496",
        "weibull, 6.599860441168e-6, 11.57273640151, 32.30635002346",
        "exponential, 7.619853024161e-23, 11.75911761594, 532.3128515051",
        "gamma, 9.101871592025e-92, 7.079781453074, 1960.374340048",
        "beta, 6.023704375286e-13, 0.3100532414802, 0.9998985743689",
        "truncated, 6.0, 6.188135819478, 11.88000795277",
    })
    void valuesHoldFarIntoBothTails(String name, double low, double middle, double high) {
        assertThat(ALL.get(name).fromStandardNormal(-10)).isCloseTo(low, withinPercentage(1e-8));
        assertThat(ALL.get(name).fromStandardNormal(0.5)).isCloseTo(middle, withinPercentage(1e-8));
        assertThat(ALL.get(name).fromStandardNormal(10)).isCloseTo(high, withinPercentage(1e-8));
    }

    @Test
    void eachHasTheMomentsItStatesAndNeverFalls() {
        ALL.forEach((name, distribution) -> {
            double mean = 0;
            double variance = 0;
            for (int i = -200; i <= 200; i++) {
                double value = distribution.fromStandardNormal(i / 20.0);
                mean += value * StandardNormal.density(i / 20.0) / 20;
                variance += Math.pow(value - distribution.mean(), 2) * StandardNormal.density(i / 20.0) / 20;
            }
            assertThat(mean).as(name).isCloseTo(distribution.mean(), withinPercentage(1e-6));
            assertThat(Math.sqrt(variance))
                    .as(name)
                    .isCloseTo(distribution.standardDeviation(), withinPercentage(1e-5));
            assertThat(IntStream.rangeClosed(-60, 60)
                            .mapToDouble(distribution::fromStandardNormal)
                            .toArray())
                    .as(name)
                    .isSorted()
                    .doesNotContain(Double.NaN);
            assertThat(distribution.toStandardNormal(distribution.fromStandardNormal(-2.5)))
                    .as(name)
                    .isCloseTo(-2.5, within(1e-8));
        });
    }

    @Test
    void aHalfNormalHasItsKnownMoments() {
        Distribution half = Truncated.of(new Normal(0, 1), 0, Double.POSITIVE_INFINITY);
        assertThat(half.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-9));
        assertThat(half.standardDeviation()).isCloseTo(Math.sqrt(1 - 2 / Math.PI), within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Truncated.of(Lognormal.of(1, 0.3), -2, -1))
                .withMessageContaining("next to none");
    }
}
