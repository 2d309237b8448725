package org.geobeta.probability;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.geobeta.internal.Require;

/** The standard normal distribution, accurate far into the tail. It turns β into p_f and back. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double density(double z) {
        return PEAK * Math.exp(-0.5 * z * z);
    }

    /** The probability of exceeding z: the failure probability of a reliability index. */
    public static double survival(double z) {
        return 0.5 * Erfc.value(z / ROOT_TWO);
    }

    /** -ln(survival), which keeps its digits in both tails. */
    static double cumulativeHazard(double z) {
        if (z > 30) {
            // The probability is about to underflow, and its series is exact to rounding.
            double inverse = 1 / (z * z);
            return z * z / 2 + Math.log(z / PEAK) + inverse * (1 - inverse * (2.5 - inverse * 37 / 3));
        }
        return z < 0 ? -Math.log1p(-survival(-z)) : -Math.log(survival(z));
    }

    /** The value exceeded with this probability: the reliability index. Infinite for 0 and 1. */
    public static double inverseSurvival(double probability) {
        return ROOT_TWO * InverseErfc.value(2 * Require.between("probability", probability, 0, 1));
    }
}
