package org.geobeta.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class HazardCurveTest {
    @Test
    void aPolynomialIsHeldAtItsMinimum() {
        // Ottawa, eq. 14. A parabola turns at -b/2a.
        LogPolynomialHazard ottawa = LogPolynomialHazard.of(List.of(0.4184263, -0.1783138, 0.0205590), null);
        double turn = Math.exp(0.1783138 / (2 * 0.0205590));
        assertThat(ottawa.heldBelow().orElseThrow()).isCloseTo(turn, within(1e-6));
        assertThat(ottawa.pga(2)).isCloseTo(0.4184263 - 0.1783138 * 0.1783138 / (4 * 0.0205590), within(1e-12));
        assertThat(ottawa.heldAbove()).isEmpty();
    }

    @Test
    void aPolynomialIsHeldAtItsMaximumAndAtZero() {
        LogPolynomialHazard arch = LogPolynomialHazard.of(List.of(-0.36, 0.2, -0.01), null);
        assertThat(arch.heldBelow().orElseThrow()).isCloseTo(Math.exp(2), within(1e-9));
        assertThat(arch.heldAbove().orElseThrow()).isCloseTo(Math.exp(10), within(1e-6));
        assertThat(arch.pga(3)).isZero();
        assertThat(arch.pga(1e9)).isCloseTo(0.64, within(1e-12));
    }

    @Test
    void aFallingPolynomialIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LogPolynomialHazard.of(List.of(1.0, -0.1), null))
                .withMessageContaining("falls");
    }

    @Property(tries = 200, seed = "4")
    void aTableOfAPowerLawIsThatLawAlsoBeyondItsEnds(
            @ForAll @DoubleRange(min = -4, max = -0.5) double slope,
            @ForAll @DoubleRange(min = 1, max = 1e7) double period) {
        HazardCurve law = PowerLawHazard.of(slope, -9, null);
        List<Double> periods = List.of(975.0, 100.0, 2475.0);
        assertThat(slope * Math.log(law.pga(period)) - 9).isCloseTo(Math.log(1 / period), within(1e-10));
        assertThat(TabulatedHazard.of(periods, periods.stream().map(law::pga).toList())
                        .pga(period))
                .isCloseTo(law.pga(period), withinPercentage(1e-8));
    }

    @Test
    void aTableUsesTheSegmentThatAPeriodLiesIn() {
        HazardCurve table = TabulatedHazard.of(List.of(100.0, 400.0, 1600.0), List.of(0.1, 0.4, 0.9));
        assertThat(DoubleStream.of(25, 200, 400, 800, 6400).map(table::pga).toArray())
                .containsExactly(new double[] {0.025, 0.2, 0.4, 0.6, 2.025}, within(1e-12));
    }

    @Test
    void badTablesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TabulatedHazard.of(List.of(100.0, 475.0), List.of(0.2, 0.1)))
                .withMessageContaining("falls");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TabulatedHazard.of(List.of(100.0, 100.0), List.of(0.1, 0.2)))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TabulatedHazard.of(List.of(100.0, 475.0), List.of(0.1)))
                .withMessageContaining("same number");
    }
}
