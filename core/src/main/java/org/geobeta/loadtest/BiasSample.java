package org.geobeta.loadtest;

import java.util.Arrays;
import java.util.List;
import org.geobeta.internal.Require;
import org.geobeta.probability.Lognormal;
import org.geobeta.probability.Normal;
import org.geobeta.probability.StandardNormal;

/** The ratios of measured to predicted capacity in some load tests. */
public final class BiasSample {
    public static final int FEWEST = 3;

    private final double[] sorted;

    private BiasSample(double[] sorted) {
        this.sorted = sorted;
    }

    public static BiasSample of(List<Double> biases) {
        Require.that(biases.size() >= FEWEST, "the number of tests", biases.size(), "at least " + FEWEST);
        return new BiasSample(biases.stream()
                .mapToDouble(bias -> Require.positive("bias", bias))
                .sorted()
                .toArray());
    }

    public int size() {
        return sorted.length;
    }

    /** The smallest first. */
    public List<Double> values() {
        return Arrays.stream(sorted).boxed().toList();
    }

    /** The lognormal with the sample's mean and standard deviation, as calibrations customarily take it. */
    public Lognormal byMoments() {
        Normal moments = moments(sorted);
        return Lognormal.of(moments.mean(), moments.standardDeviation() / moments.mean());
    }

    /** The lognormal with the mean and standard deviation of the sample's logarithms. */
    public Lognormal byLogarithms() {
        Normal logs = moments(logs());
        double variance = logs.standardDeviation() * logs.standardDeviation();
        return Lognormal.of(Math.exp(logs.mean() + variance / 2), Math.sqrt(Math.expm1(variance)));
    }

    /** Whether the test of Anderson and Darling rejects a lognormal distribution at the 5% level. */
    public boolean rejectsLognormal() {
        double[] logs = logs();
        Normal fit = moments(logs);
        int n = logs.length;
        double statistic = -n;
        for (int i = 0; i < n; i++) {
            double z = (logs[i] - fit.mean()) / fit.standardDeviation();
            statistic -= ((2 * i + 1) * Math.log(StandardNormal.survival(-z))
                            + (2 * (n - i) - 1) * Math.log(StandardNormal.survival(z)))
                    / n;
        }
        // Stephens's correction and critical value for an estimated mean and variance.
        return statistic * (1 + 0.75 / n + 2.25 / ((double) n * n)) > 0.752;
    }

    private double[] logs() {
        return Arrays.stream(sorted).map(Math::log).toArray();
    }

    private static Normal moments(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return new Normal(
                mean,
                Math.sqrt(Arrays.stream(values)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / (values.length - 1)));
    }
}
