package org.geobeta.seismicity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.geobeta.seismicity.RecurrenceFit.Completeness;
import org.junit.jupiter.api.Test;

class RecurrenceFitTest {
    /** For one period the likelihood has the closed form β = ln(1 + step/(mean - lowest))/step. */
    @Test
    void onePeriodGivesTheClosedForm() {
        RecurrenceFit fit = RecurrenceFit.of(
                List.of(4.0, 4.0, 4.1, 4.2, 4.2, 4.5, 4.9, 5.3), List.of(new Completeness(4, 10)), 0.1);
        assertThat(fit.b().value()).isCloseTo(Math.log10(1 + 0.1 / 0.4) / 0.1, within(1e-9));
        assertThat(fit.law().annualRate(3.95)).isCloseTo(0.8, within(1e-9));
        assertThat(fit.observedRates().firstEntry().getValue()).isCloseTo(0.8, within(1e-12));
    }

    /** 300 catalogues with a = 4.5 and b = 1.1. The mean of 300 scores has an error of 0.06, and their spread one of 0.04. */
    @Test
    void recoversTheTruthWithHonestErrors() {
        List<Completeness> periods =
                List.of(new Completeness(3, 20), new Completeness(4, 60), new Completeness(5, 150));
        GutenbergRichter truth = new GutenbergRichter(4.5, 1.1);
        SplittableRandom random = new SplittableRandom(7);
        double[][] scores = new double[2][300];
        for (int trial = 0; trial < 300; trial++) {
            List<Double> kept = new ArrayList<>();
            for (double age = random.nextExponential() / truth.annualRate(2.95);
                    age < 150;
                    age += random.nextExponential() / truth.annualRate(2.95)) {
                double magnitude = Math.round(10 * (2.95 + random.nextExponential() / (1.1 * Math.log(10)))) / 10.0;
                if (age < (magnitude >= 5 ? 150 : magnitude >= 4 ? 60 : 20)) {
                    kept.add(magnitude);
                }
            }
            RecurrenceFit fit = RecurrenceFit.of(kept, periods, 0.1);
            scores[0][trial] = (fit.a().value() - 4.5) / fit.a().standardError();
            scores[1][trial] = (fit.b().value() - 1.1) / fit.b().standardError();
        }
        for (double[] score : scores) {
            assertThat(Arrays.stream(score).average().orElseThrow()).isCloseTo(0, within(0.2));
            assertThat(Math.sqrt(Arrays.stream(score).map(z -> z * z).average().orElseThrow()))
                    .isCloseTo(1, within(0.13));
        }
    }

    @Test
    void refusesWhatItCannotFit() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RecurrenceFit.of(List.of(4.0, 4.0, 4.0), List.of(new Completeness(4, 10)), 0.1))
                .withMessageContaining("do not follow");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RecurrenceFit.of(
                        List.of(4.0, 5.0), List.of(new Completeness(4, 10), new Completeness(4.55, 20)), 0.1))
                .withMessageContaining("whole number of steps");
    }
}
