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

    /** The value exceeded with this probability: the reliability index. Infinite for 0 and 1. */
    public static double inverseSurvival(double probability) {
        return ROOT_TWO * InverseErfc.value(2 * Require.between("probability", probability, 0, 1));
    }
}
