package org.geobeta.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PivotedCholeskyTest {
    @Property(tries = 50, seed = "2")
    void reproducesASingularMatrix(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int rank) {
        Normals source = Normals.of(seed);
        double[][] rows =
                IntStream.range(0, 12).mapToObj(i -> source.draw(rank)).toArray(double[][]::new);
        double[][] matrix = new double[12][12];
        for (int i = 0; i < 12; i++) {
            for (int j = 0; j < 12; j++) {
                matrix[i][j] = dot(rows[i], rows[j]);
            }
        }
        PivotedCholesky factor = new PivotedCholesky(matrix, 1e-10);
        assertThat(factor.rank()).isEqualTo(rank);
        double[][] identity = new double[rank][rank];
        float[][] samples = new float[rank][rank];
        for (int k = 0; k < rank; k++) {
            identity[k][k] = 1;
            samples[k][k] = 1;
        }
        double[][] loadings = new double[12][rank];
        float[] together = new float[rank];
        for (int i = 0; i < 12; i++) {
            factor.correlate(i, samples, together);
            for (int k = 0; k < rank; k++) {
                loadings[i][k] = factor.correlate(i, identity[k]);
                assertThat(together[k]).isEqualTo((float) loadings[i][k]);
            }
        }
        double[] weights = factor.solve(matrix[3]);
        for (int i = 0; i < 12; i++) {
            assertThat(dot(loadings[i], loadings[5])).isCloseTo(matrix[i][5], within(1e-9));
            assertThat(dot(matrix[i], weights)).isCloseTo(matrix[i][3], within(1e-9));
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
