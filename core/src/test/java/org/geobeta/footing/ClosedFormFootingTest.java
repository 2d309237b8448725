package org.geobeta.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.geobeta.field.MarkovCorrelation;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.Lognormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormFootingTest {
    private static FootingModel model(
            MarkovCorrelation correlation, double cov, BoundedTanh friction, double distance, double liveCov) {
        return new FootingModel(
                new Soil(Lognormal.of(100, cov), friction, 0, correlation),
                new Boring(distance, 4.8),
                0.15,
                new Load(Lognormal.of(liveCov == 0 ? 0 : 200, liveCov), 282, 1.5),
                new Load(Lognormal.of(600, 0.15), 708, 1.25),
                Footing.SURFACE_STRIP);
    }

    private static ClosedFormFooting paper(double length, double cov, double scale, double distance) {
        return ClosedFormFooting.of(
                model(MarkovCorrelation.isotropic(length), cov, new BoundedTanh(10, 30, scale), distance, 0.3));
    }

    /** Table 1 of Fenton, Ojomo and Griffiths within 0.006, and a separate program within its rounding. */
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/consequence-factors.csv", numLinesToSkip = 1)
    void givesTableOne(
            double length,
            double cov,
            double scale,
            double low,
            double high,
            double resistance,
            double otherLow,
            double otherHigh) {
        ClosedFormFooting footing = paper(length, cov, scale, 4.5);
        double typical = footing.factorFor(1 / 5000.0);
        assertThat(typical).isCloseTo(resistance, within(0.0006));
        assertThat(footing.factorFor(1e-3) / typical)
                .isCloseTo(low, within(0.006))
                .isCloseTo(otherLow, within(0.0006));
        assertThat(footing.factorFor(1e-4) / typical)
                .isCloseTo(high, within(0.006))
                .isCloseTo(otherHigh, within(0.0006));
    }

    @Property(tries = 20, seed = "3")
    void noLengthIsWorseThanTheWorst(
            @ForAll @DoubleRange(min = 0, max = 40) double distance,
            @ForAll @DoubleRange(min = -2, max = 4) double logRatio) {
        double ratio = Math.exp(logRatio);
        ClosedFormFooting footing = ClosedFormFooting.of(
                model(new MarkovCorrelation(ratio, 1), 0.3, new BoundedTanh(10, 30, 3), distance, 0.3));
        double worst = footing.with(footing.worstCorrelation()).logDeviation();
        for (double length = 0.01; length < 1e4; length *= 1.3) {
            assertThat(footing.with(new MarkovCorrelation(length, length / ratio))
                            .logDeviation())
                    .isLessThanOrEqualTo(worst + 1e-9);
        }
    }

    @Test
    void theWorstLengthIsNearTheDistanceAsThePaperSays() {
        assertThat(paper(1, 0.3, 3, 4.5).worstCorrelation().horizontal()).isBetween(4.0, 5.0);
    }

    @Test
    void veryShortAndVeryLongLengthsLeaveOnlyTheLoad() {
        double load = Math.sqrt(Math.log1p((60 * 60 + 90 * 90) / (800.0 * 800)));
        assertThat(paper(1e-5, 0.5, 5, 4.5).logDeviation()).isCloseTo(load, within(1e-6));
        assertThat(paper(1e9, 0.5, 5, 4.5).logDeviation()).isCloseTo(load, within(1e-6));
    }

    /** With one lognormal load and no friction, the closed form is exact. The square's border cells differ slightly. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 4.5})
    void samplingAgreesWhereTheClosedFormIsExact(double distance) {
        ClosedFormFooting footing =
                ClosedFormFooting.of(model(MarkovCorrelation.isotropic(3), 0.3, BoundedTanh.fixed(0), distance, 0));
        Design design = new Design(Shaking.NONE, footing.factorFor(1e-3));
        Estimate sampled = footing.sampled(0.005, 1)
                .estimate(RiskQuery.of(SeismicExposure.none(), design, Integration.COMPLETE))
                .lifetime(Integration.COMPLETE)
                .probability();
        assertThat(sampled.value()).isCloseTo(1e-3, withinPercentage(3));
    }
}
