package org.geobeta.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PorePressureTest {
    /** Computed apart, from table 4 and from the two-component fit. */
    @ParameterizedTest
    @CsvSource({"7.5, 0.35, 7.25, 8.36, 13.99", "7, 0.25, 7.33, 9.41, 14.28", "6, 0.1, 8.27, 13.66, 16.44"})
    void countsTheEarthquakesCycles(double magnitude, double pga, double west, double east, double both) {
        assertThat(new PorePressure(PorePressure.CycleCount.PAPER, Region.WEST, magnitude).cycles(pga))
                .isCloseTo(west, within(0.006));
        assertThat(new PorePressure(PorePressure.CycleCount.PAPER, Region.EAST, magnitude).cycles(pga))
                .isCloseTo(east, within(0.006));
        assertThat(new PorePressure(PorePressure.CycleCount.TWO_COMPONENT, Region.WEST, magnitude).cycles(pga))
                .isCloseTo(both, within(0.006));
    }

    /** Computed apart, for clean sand at 100 kPa, to three digits. */
    @ParameterizedTest
    @CsvSource({"0.4, 1.84, 0.100", "0.5, 7.52, 0.619", "0.6, 23.6, 3.01", "0.7, 69.3, 12.8", "0.8, 302, 74.4"})
    void followsTheFieldCurve(double density, double atLow, double atHigh) {
        assertThat(CyclicStrength.boulangerIdriss().cycles(0.15, density, 0, 100))
                .isCloseTo(atLow, withinPercentage(0.5));
        assertThat(CyclicStrength.boulangerIdriss().cycles(0.25, density, 0, 100))
                .isCloseTo(atHigh, withinPercentage(0.5));
    }

    /** Eq. 11 as the paper writes it, and eq. 12 in percent. */
    @Test
    void theRatioFollowsThePapersEquations() {
        SiteResponse response = SiteAnalysis.USUAL.run(Sites.sand(10), Sites.MODERATE);
        PorePressure model = new PorePressure(PorePressure.CycleCount.TWO_COMPONENT, Region.WEST, 6.9);
        double csr = response.states().get(9).csr();
        double alpha = 0.5058 + 0.01166 * 15 + 0.007397 * 60 + 0.01034 * csr;
        double share = model.cycles(response.pga())
                * Math.exp(0.64 * 0.5)
                / (CyclicStrength.boulangerIdriss().cycles(csr, 0.6, 0.15, 262.0105) * Math.exp(0.31 * 2));
        assertThat(model.in(response, 0.5, layer -> 2).get(9).orElseThrow().ratio())
                .isCloseTo(0.5 + Math.asin(2 * Math.pow(share, 1 / alpha) - 1) / Math.PI, within(1e-6));
        assertThat(model.in(response, 6, layer -> 0).get(9).orElseThrow().ratio())
                .isEqualTo(1);
    }

    @Test
    void aLaboratoryCurveIsAPowerLawBetweenItsPoints() {
        CyclicStrength curve = CyclicStrength.tabulated(List.of(0.4, 0.1), List.of(2.0, 200.0));
        assertThat(curve.cycles(0.2, 0.5, 0, 100)).isCloseTo(20, within(1e-9));
        assertThat(curve.isExtrapolated(0.05, 0.5, 0)).isTrue();
    }
}
