package org.geobeta.probability;

import org.geobeta.internal.Require;

/** The lognormal distribution, given by the mean and spread of the variable itself, not of its logarithm. */
public final class Lognormal implements Distribution {
    private final double mean;
    private final double cov;
    private final double median;
    private final double logDeviation;

    private Lognormal(double mean, double cov) {
        this.mean = mean;
        this.cov = cov;
        // Naghibi and Fenton (2019), eq. 4.
        median = mean / Math.sqrt(1 + cov * cov);
        logDeviation = Math.sqrt(Math.log1p(cov * cov));
    }

    /** A coefficient of variation of 0 gives a fixed value. So does a mean of 0, as for a soil without cohesion. */
    public static Lognormal of(double mean, double cov) {
        return new Lognormal(Require.notNegative("mean", mean), Require.notNegative("coefficient of variation", cov));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return mean * cov;
    }

    /** The mean of the logarithm. */
    public double logMedian() {
        return Math.log(median);
    }

    /** The standard deviation of the logarithm. */
    public double logDeviation() {
        return logDeviation;
    }

    @Override
    public double fromStandardNormal(double z) {
        return median * Math.exp(logDeviation * z);
    }

    @Override
    public String toString() {
        return "Lognormal[mean=" + mean + ", cov=" + cov + "]";
    }
}
