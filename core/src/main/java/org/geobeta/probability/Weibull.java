package org.geobeta.probability;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.internal.Require;

/** The two-parameter Weibull distribution of a smallest value, which starts at 0. */
public final class Weibull implements Distribution {
    private final double mean;
    private final double standardDeviation;
    private final double inverseShape;
    private final double scale;

    private Weibull(double mean, double standardDeviation) {
        this.mean = mean;
        this.standardDeviation = standardDeviation;
        double cov = Require.between("coefficient of variation", standardDeviation / mean, 0, 100);
        // The gamma functions cancel for a narrow distribution, where the first term of their series is exact enough.
        inverseShape = cov < 1e-6
                ? cov * Math.sqrt(6) / Math.PI
                : new BrentSolver(1e-14, 0, 0)
                        .findRoot(
                                t -> LogGamma.value(1 + 2 * t) - 2 * LogGamma.value(1 + t) - Math.log1p(cov * cov),
                                0,
                                20);
        scale = mean * Math.exp(-LogGamma.value(1 + inverseShape));
    }

    /** From its own mean and standard deviation. */
    public static Weibull of(double mean, double standardDeviation) {
        return new Weibull(
                Require.positive("mean", mean), Require.notNegative("standard deviation", standardDeviation));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return standardDeviation;
    }

    @Override
    public double fromStandardNormal(double z) {
        return scale * Math.pow(StandardNormal.cumulativeHazard(z), inverseShape);
    }

    @Override
    public String toString() {
        return "Weibull[mean=" + mean + ", standardDeviation=" + standardDeviation + "]";
    }
}
