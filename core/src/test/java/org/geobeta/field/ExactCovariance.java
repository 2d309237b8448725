package org.geobeta.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.geobeta.internal.Normals;

/**
 * The covariances that a generator really has, without sampling error. A field is linear in its normals, so feeding
 * it one unit normal at a time gives every weight.
 */
final class ExactCovariance {
    private static final int[] LAGS = {0, 1, 2, 3, 4, 8, 12, 16, 24, 32, 48, 64};

    /** The worst cell's variance over the true one, less 1. */
    double varianceError;

    /** The worst error in the covariance of any pair at the lags tried, over the point variance. */
    double covarianceError;

    /** The worst mean squared difference of two neighbours, over the true one. */
    double jump;

    ExactCovariance(Function<Normals, Field> generator, MarkovCorrelation correlation) {
        int[] count = {0};
        Grid grid = generator.apply((values, n) -> count[0] += n).grid();
        List<int[]> lags = new ArrayList<>();
        for (int lag : LAGS) {
            lags.addAll(
                    lag == 0
                            ? List.of(new int[] {0, 0})
                            : List.of(new int[] {lag, 0}, new int[] {0, lag}, new int[] {lag, lag}));
        }
        lags.removeIf(lag -> lag[0] >= grid.columns() || lag[1] >= grid.rows());
        double[][] products = new double[lags.size()][grid.cells()];
        double[] shifted = new double[grid.cells()];
        for (int unit = 0; unit < count[0]; unit++) {
            double[] field = generator.apply(unitAt(unit)).toArray();
            int from = 0;
            int to = field.length;
            while (from < to && field[from] == 0) {
                from++;
            }
            for (int l = 0; l < lags.size(); l++) {
                int offset = lags.get(l)[1] * grid.columns() + lags.get(l)[0];
                System.arraycopy(field, offset, shifted, 0, to - offset);
                accumulate(field, shifted, products[l], from, to - offset);
            }
        }
        compare(grid, correlation, lags, products);
    }

    private static void accumulate(double[] a, double[] b, double[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += a[i] * b[i];
        }
    }

    private static Normals unitAt(int unit) {
        int[] drawn = {0};
        return (values, n) -> {
            Arrays.fill(values, 0, n, 0);
            if (unit >= drawn[0] && unit < drawn[0] + n) {
                values[unit - drawn[0]] = 1;
            }
            drawn[0] += n;
        };
    }

    private void compare(Grid grid, MarkovCorrelation correlation, List<int[]> lags, double[][] products) {
        double variance = correlation.varianceFunction(grid.cellWidth(), grid.cellHeight());
        for (int l = 0; l < lags.size(); l++) {
            int[] lag = lags.get(l);
            double expected = correlation.covariance(
                    grid.cellWidth(), grid.cellHeight(), lag[0] * grid.cellWidth(), lag[1] * grid.cellHeight());
            for (int row = 0; row + lag[1] < grid.rows(); row++) {
                for (int column = 0; column + lag[0] < grid.columns(); column++) {
                    int cell = row * grid.columns() + column;
                    varianceError = Math.max(varianceError, Math.abs(products[0][cell] / variance - 1));
                    covarianceError = Math.max(covarianceError, Math.abs(products[l][cell] - expected));
                    if (lag[0] + lag[1] == 1) {
                        double squared = products[0][cell]
                                + products[0][cell + lag[1] * grid.columns() + lag[0]]
                                - 2 * products[l][cell];
                        jump = Math.max(jump, squared / (2 * (variance - expected)));
                    }
                }
            }
        }
    }
}
