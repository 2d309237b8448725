package org.geobeta.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScrambledSobolTest {
    @Property(tries = 30, seed = "1")
    void everyStratumHoldsOnePoint(@ForAll long seed, @ForAll @IntRange(max = 15) int scrambling) {
        ScrambledSobol sobol = new ScrambledSobol(4, seed);
        for (int dimension = 0; dimension < 4; dimension++) {
            int d = dimension;
            assertThat(IntStream.range(0, 256)
                            .map(i -> (int) (256 * sobol.coordinate(scrambling, i, d)))
                            .distinct())
                    .hasSize(256);
        }
        assertThat(IntStream.range(0, 256)
                        .map(i -> 16 * (int) (16 * sobol.coordinate(scrambling, i, 0))
                                + (int) (16 * sobol.coordinate(scrambling, i, 1)))
                        .distinct())
                .hasSize(256);
    }

    @Test
    void onePointIsUniformOverScramblings() {
        ScrambledSobol sobol = new ScrambledSobol(4, 3);
        double mean = IntStream.range(0, 40_000)
                .mapToDouble(r -> sobol.coordinate(r, 0, 2) * sobol.coordinate(r, 0, 3))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(0.25, within(0.005));
    }
}
