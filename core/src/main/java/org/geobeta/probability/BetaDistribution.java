package org.geobeta.probability;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.geobeta.internal.Require;

/** The beta distribution between two bounds, by its own mean and standard deviation. */
public record BetaDistribution(double mean, double standardDeviation, double min, double max) implements Distribution {
    public BetaDistribution {
        Require.finite("min", min);
        Require.finite("max", max);
        Require.that(mean > min && mean < max, "mean", mean, "between min and max");
        double widest = Math.sqrt((mean - min) * (max - mean));
        Require.that(
                standardDeviation == 0 || (standardDeviation >= 1e-5 * widest && standardDeviation < widest),
                "standard deviation",
                standardDeviation,
                "below " + (float) widest + ", which these bounds allow, and 0 or at least 1e-5 of that");
    }

    @Override
    public double fromStandardNormal(double z) {
        if (isFixed() || StandardNormal.survival(Math.abs(z)) == 0) {
            return isFixed() ? mean : z < 0 ? min : max;
        }
        double total = (mean - min) * (max - mean) / (standardDeviation * standardDeviation) - 1;
        double a = total * (mean - min) / (max - min);
        double b = total - a;
        // In log-odds, both ends keep their precision.
        double odds = Tails.solve(
                x -> below(x, a, b), x -> below(-x, b, a), z, Math.log(a / b), Math.min(1, Math.sqrt(1 / a + 1 / b)));
        double fromEnd = (max - min) / (1 + Math.exp(Math.abs(odds)));
        return odds < 0 ? min + fromEnd : max - fromEnd;
    }

    private static double below(double logOdds, double a, double b) {
        double fromEnd = 1 / (1 + Math.exp(Math.abs(logOdds)));
        return logOdds < 0 ? RegularizedBeta.value(fromEnd, a, b) : RegularizedBeta.complement(fromEnd, b, a);
    }
}
