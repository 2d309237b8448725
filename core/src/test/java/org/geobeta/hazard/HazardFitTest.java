package org.geobeta.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class HazardFitTest {
    private static final List<Double> PERIODS = List.of(100.0, 475.0, 975.0, 2475.0);

    @Test
    void eachFitRecoversItsOwnFormula() {
        HazardFit line = HazardFit.powerLaw(
                PERIODS,
                PERIODS.stream()
                        .map(PowerLawHazard.of(-2.119, -9.8214, null)::pga)
                        .toList());
        assertThat(line.coefficients().get(0)).isCloseTo(-2.119, within(1e-9));
        assertThat(line.coefficients().get(1)).isCloseTo(-9.8214, within(1e-9));
        HazardFit quadratic = HazardFit.logPolynomial(
                PERIODS,
                PERIODS.stream()
                        .map(LogPolynomialHazard.of(List.of(0.1161445, -0.0642386, 0.0122857), null)::pga)
                        .toList());
        assertThat(quadratic.coefficients().get(2)).isCloseTo(0.0122857, within(1e-10));
        assertThat(quadratic.misfit()).isLessThan(1e-10);
        assertThat(quadratic.curve().dataRange()).contains(new ReturnPeriodRange(100, 2475));
    }

    /** By hand: ln a = -2, -1, 0 against ln r = 4, 7, 7.6 gives the slope -1.8, and misses the middle by exp(0.8/1.8). */
    @Test
    void thePowerLawRegressesTheRateOnTheShaking() {
        HazardFit fit = HazardFit.powerLaw(
                List.of(Math.exp(4), Math.exp(7), Math.exp(7.6)), List.of(Math.exp(-2), Math.exp(-1), 1.0));
        assertThat(fit.coefficients().get(0)).isCloseTo(-1.8, within(1e-12));
        assertThat(fit.misfit()).isCloseTo(Math.expm1(0.8 / 1.8), within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HazardFit.logPolynomial(List.of(475.0, 2475.0), List.of(0.1, 0.2)))
                .withMessageContaining("3 different points");
    }
}
