package org.geobeta.probability;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.geobeta.internal.Require;

/** The gamma distribution, which starts at 0. A standard deviation of 0 gives a fixed value. */
public record GammaDistribution(double mean, double standardDeviation) implements Distribution {
    /** From this shape on, the cube of Wilson and Hilferty is exact to rounding, and the series are slow. */
    private static final double NEARLY_NORMAL = 1e8;

    public GammaDistribution {
        Require.positive("mean", mean);
        Require.notNegative("standard deviation", standardDeviation);
    }

    @Override
    public double fromStandardNormal(double z) {
        double shape = Math.pow(mean / standardDeviation, 2);
        double tail = StandardNormal.survival(Math.abs(z));
        if (isFixed() || (tail == 0 && shape < NEARLY_NORMAL)) {
            return isFixed() ? mean : z < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double cube = Math.pow(Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))), 3);
        if (shape >= NEARLY_NORMAL) {
            return mean * cube;
        }
        double logValue = Tails.solve(
                x -> RegularizedGamma.P.value(shape, Math.exp(x)),
                x -> RegularizedGamma.Q.value(shape, Math.exp(x)),
                z,
                Math.log(shape * Math.max(cube, 1e-3)),
                Math.min(1, 1 / Math.sqrt(shape)));
        return mean / shape * Math.exp(logValue);
    }
}
