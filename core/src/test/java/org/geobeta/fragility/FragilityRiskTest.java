package org.geobeta.fragility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.hazard.LogPolynomialHazard;
import org.geobeta.hazard.PowerLawHazard;
import org.geobeta.hazard.ReturnPeriodRange;
import org.geobeta.hazard.TabulatedHazard;
import org.geobeta.probability.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FragilityRiskTest {
    private static final Fragility EXAMPLE = new Fragility(0.315, 0.623);

    /** A step at the start, a flat stretch and a steep end. */
    private static final HazardCurve ROUGH = TabulatedHazard.of(
            List.of(390.0, 390.0001, 500.0, 1000.0, 2500.0, 1e6), List.of(0.01, 0.05, 0.2, 0.2, 0.5, 0.6));

    /** Table 2 of Esposito, Fenton and Naghibi (2020), against a separate program's values. */
    @Test
    void givesVancouverAndVictoria() {
        FragilityRisk vancouver = FragilityRisk.of(PowerLawHazard.of(-2.119, -9.8214, null), EXAMPLE);
        assertThat(vancouver.annualProbability()).isCloseTo(1.500e-3, within(5e-7));
        assertThat(vancouver.closedFormAnnualProbability().orElseThrow()).isCloseTo(1.500e-3, within(5e-7));
        FragilityRisk victoria = FragilityRisk.of(PowerLawHazard.of(-2.1553, -8.8597, null), EXAMPLE);
        assertThat(StandardNormal.inverseSurvival(victoria.independentYearsProbability(50)))
                .isCloseTo(0.88, within(0.005));
        assertThat(StandardNormal.inverseSurvival(victoria.lifetimeProbability(50)))
                .isCloseTo(1.04, within(0.005));
    }

    /** A power law capped at a rate of 1 integrates to Φ(z) + H(median) exp(s²/2) Φ(-z - s), with s = kσ and z the cap's score. */
    @Property(tries = 100, seed = "2")
    void aPowerLawGivesItsClosedForm(
            @ForAll @DoubleRange(min = 0.5, max = 8) double k,
            @ForAll @DoubleRange(min = 0.01, max = 1.5) double dispersion,
            @ForAll @DoubleRange(min = -5, max = 2) double logMedian) {
        FragilityRisk risk =
                FragilityRisk.of(PowerLawHazard.of(-k, -9, null), new Fragility(Math.exp(logMedian), dispersion));
        double cap = (-9 / k - logMedian) / dispersion;
        double uncapped = Math.exp(-k * logMedian - 9 + Math.pow(k * dispersion, 2) / 2);
        assertThat(risk.annualProbability())
                .isCloseTo(
                        StandardNormal.survival(-cap) + uncapped * StandardNormal.survival(cap + k * dispersion),
                        withinPercentage(1e-6));
        assertThat(risk.closedFormAnnualProbability().orElseThrow()).isCloseTo(uncapped, withinPercentage(1e-4));
    }

    static List<HazardCurve> curves() {
        return List.of(
                ROUGH,
                LogPolynomialHazard.of(List.of(0.4184263, -0.1783138, 0.0205590), null),
                TabulatedHazard.of(List.of(100.0, 475.0, 975.0, 2475.0), List.of(0.1, 0.1, 0.3, 0.3)));
    }

    /** Eq. 5 as it is printed, summed over 400,000 slices of the return period. */
    @ParameterizedTest
    @MethodSource("curves")
    void agreesWithADirectSum(HazardCurve hazard) {
        double annual = 0;
        double beyond = 0;
        double lifetime = 0;
        for (int i = 0; i < 400_000; i++) {
            double from = Math.exp(-i * 1e-4);
            double to = Math.exp(-(i + 1) * 1e-4);
            double fails = EXAMPLE.probabilityAt(hazard.pga(1 / Math.sqrt(from * to)));
            annual += fails * (from - to);
            beyond += i >= 70_000 ? fails * (from - to) : 0;
            lifetime += fails * (Math.exp(-50 * to) - Math.exp(-50 * from));
        }
        FragilityRisk risk = FragilityRisk.of(hazard, EXAMPLE);
        assertThat(risk.annualProbability()).isCloseTo(annual, withinPercentage(0.001));
        assertThat(risk.lifetimeProbability(50)).isCloseTo(lifetime, withinPercentage(0.001));
        assertThat(risk.annualProbabilityBeyond(List.of(Math.exp(7))).get(0))
                .isCloseTo(beyond, withinPercentage(0.001));
        assertThat(risk.withMedian(risk.medianForAnnual(1e-5).orElseThrow()).annualProbability())
                .isCloseTo(1e-5, withinPercentage(1e-5));
        assertThat(risk.withMedian(risk.medianForLifetime(1e-3, 50).orElseThrow())
                        .lifetimeProbability(50))
                .isCloseTo(1e-3, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void everyCurveInvertsAsTheGeneralSearchDoes(HazardCurve hazard) {
        HazardCurve plain = new HazardCurve() {
            @Override
            public double pga(double returnPeriod) {
                return hazard.pga(returnPeriod);
            }

            @Override
            public Optional<ReturnPeriodRange> dataRange() {
                return Optional.empty();
            }
        };
        for (double pga = 0.003; pga < 1; pga *= 1.37) {
            assertThat(Math.min(1e9, hazard.annualRate(pga)))
                    .isCloseTo(Math.min(1e9, plain.annualRate(pga)), withinPercentage(1e-7));
        }
    }

    @Test
    void aStepFailsAtTheRateOfItsMedianAndNoHazardNeverDoes() {
        assertThat(FragilityRisk.of(ROUGH, new Fragility(0.5, 0)).annualProbability())
                .isCloseTo(1 / 2500.0, within(1e-15));
        FragilityRisk none = FragilityRisk.of(LogPolynomialHazard.of(List.of(0.0), null), EXAMPLE);
        assertThat(none.annualProbability()).isZero();
        assertThat(none.closedFormAnnualProbability()).isEmpty();
        assertThat(none.medianForAnnual(1e-4)).isEmpty();
    }

    @Property(tries = 200, seed = "4")
    void aFitRecoversTheCurveOfItsPoints(
            @ForAll @DoubleRange(min = 0.02, max = 3) double median,
            @ForAll @DoubleRange(min = 0.05, max = 2) double dispersion,
            @ForAll @DoubleRange(min = -7, max = 2) double firstScore) {
        List<Double> scores = List.of(firstScore, firstScore + 0.5, firstScore + 2);
        Fragility fitted = Fragility.fit(
                scores.stream().map(z -> median * Math.exp(dispersion * z)).toList(),
                scores.stream().map(z -> StandardNormal.survival(-z)).toList());
        assertThat(fitted.median()).isCloseTo(median, withinPercentage(1e-4));
        assertThat(fitted.dispersion()).isCloseTo(dispersion, withinPercentage(1e-4));
    }

    @Test
    void aFitTakesZeroAndOneButNotAFallingCurve() {
        // The points are symmetric about 0.4 g.
        assertThat(Fragility.fit(List.of(0.1, 0.2, 0.8, 1.6), List.of(0.0, 0.2, 0.8, 1.0))
                        .median())
                .isCloseTo(0.4, within(1e-9));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fragility.fit(List.of(0.1, 0.2), List.of(0.6, 0.2)))
                .withMessageContaining("do not rise");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fragility.fit(List.of(0.1, 0.2), List.of(0.0, 1.0)))
                .withMessageContaining("between 0 and 1");
    }
}
