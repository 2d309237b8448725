package org.geobeta.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geobeta.probability.StandardNormal;
import org.junit.jupiter.api.Test;

class ZigguratTest {
    @Test
    void followsTheNormalDistributionIntoBothTails() {
        double[] values = Normals.of(1).draw(8_000_000);
        // 4.04 is where the tail's own sampler takes over. Tolerance: four binomial standard deviations.
        for (double z : new double[] {0.01, 0.1, 0.5, 1, 2, 3, 4, 4.3}) {
            double expected = values.length * StandardNormal.survival(z);
            assertThat((double) Arrays.stream(values).filter(x -> x > z).count())
                    .isCloseTo(expected, within(4 * Math.sqrt(expected)));
            assertThat((double) Arrays.stream(values).filter(x -> x < -z).count())
                    .isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
        assertThat(Arrays.stream(values).map(x -> x * x).average().orElseThrow())
                .isCloseTo(1, within(0.002));
    }

    @Test
    void doesNotDependOnHowDrawsAreBatched() {
        double[] whole = Normals.of(7).draw(30_000);
        Normals source = Normals.of(7);
        assertThat(IntStream.range(0, 10_000)
                        .mapToObj(i -> source.draw(3))
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .isEqualTo(whole);
    }

    @Test
    void consecutiveSeedsAreUncorrelated() {
        double mean = IntStream.range(0, 100_000)
                .mapToDouble(seed ->
                        Normals.of(seed).draw(1)[0] * Normals.of(seed + 1).draw(1)[0])
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0, within(4 / Math.sqrt(100_000)));
    }
}
