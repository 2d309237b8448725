package org.geobeta.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geobeta.field.internal.Span;
import org.geobeta.field.internal.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovCorrelationTest {
    /** Source: the defining double integral, by SciPy's dblquad, split at the kink. */
    @ParameterizedTest
    @CsvSource({
        "0.15, 0.15, 0, 0, 5, 5, 0.969307109202",
        "0.15, 0.15, 0.15, 0, 5, 5, 0.937049080512",
        "1, 1, 0.4, 0.3, 2, 2, 0.527485216235",
        "0.15, 0.15, 0.45, 0.3, 20, 1, 0.551921721628",
        "2, 0.5, 0, 0, 20, 1, 0.722161548523",
        "1, 1, 0, 0, 0.05, 0.05, 0.00368167831699",
        "1, 1, 1, 1, 0.05, 0.05, 1.171875e-06",
        "0.15, 4.8, 5, 0, 5, 5, 0.118869704303"
    })
    void covarianceMatchesDirectIntegration(
            double width, double height, double dx, double dz, double horizontal, double vertical, double expected) {
        assertThat(new MarkovCorrelation(horizontal, vertical).covariance(width, height, dx, dz))
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    @Property(tries = 100, seed = "5")
    void aLineHasTheClosedFormVarianceFunction(@ForAll @DoubleRange(min = -2, max = 5) double logRatio) {
        double t = Math.pow(10, logRatio);
        assertThat(MarkovCorrelation.isotropic(1).varianceFunction(t, 0))
                .isCloseTo((2 * t + Math.expm1(-2 * t)) / (2 * t * t), withinPercentage(1e-7));
    }

    @Property(tries = 100, seed = "6")
    void pointsHaveThePointCorrelation(
            @ForAll @DoubleRange(min = -9, max = 9) double dx, @ForAll @DoubleRange(min = -2, max = 2) double dz) {
        MarkovCorrelation correlation = new MarkovCorrelation(20, 1);
        assertThat(correlation.covariance(0, 0, dx, dz)).isCloseTo(correlation.at(dx, dz), within(1e-12));
    }

    @Test
    void aHugeCellHasTheVarianceOfItsCorrelatedArea() {
        // The correlation integrates over the plane to π θ_h θ_v / 2.
        assertThat(new MarkovCorrelation(2e-6, 1e-6).varianceFunction(1, 1))
                .isCloseTo(Math.PI * 1e-12, withinPercentage(1e-3));
    }

    @Test
    void weightedCellsAddUpToTheirRectangle() {
        MarkovCorrelation correlation = new MarkovCorrelation(4, 1);
        Window a = new Window(Span.covering(0, 6), Span.covering(0, 4));
        Window b = new Window(Span.covering(-9, -3), Span.covering(2, 6));
        assertThat(correlation.ofCells(0.1, 0.2).between(a, b))
                .isCloseTo(correlation.covariance(0.6, 0.8, 0.9, 0.4), within(1e-12));
    }
}
