package org.geobeta.probability;

import java.util.function.DoubleUnaryOperator;
import org.geobeta.internal.Roots;

/** Inverts a distribution in whichever tail is small, so that no probability is rounded to 1. */
final class Tails {
    /** A logarithm beyond this is about to give 0 or infinity. */
    private static final double LIMIT = 700;

    private Tails() {}

    /** The logarithm x at which the probability below x, or above it, is that of z. {@code width} is the rough spread of x. */
    static double solve(DoubleUnaryOperator below, DoubleUnaryOperator above, double z, double guess, double width) {
        double logTail = Math.log(StandardNormal.survival(Math.abs(z)));
        DoubleUnaryOperator excess = t -> {
            double x = guess + width * t;
            double logHere = Math.log(Math.max(Double.MIN_VALUE, (z < 0 ? below : above).applyAsDouble(x)));
            return z < 0 ? logHere - logTail : logTail - logHere;
        };
        return guess
                + width
                        * Roots.ofRising(excess, 0, (-LIMIT - guess) / width, (LIMIT - guess) / width, 1e-14)
                                .orElse(Math.copySign(Double.POSITIVE_INFINITY, z));
    }
}
