package org.geobeta.footing;

import org.geobeta.internal.Require;

/** Which earthquakes the total probability of eq. 28 counts. */
public enum Integration {
    /** Every return period. */
    COMPLETE {
        @Override
        double probabilityBeyond(double logReturnPeriod, double lifetime) {
            return -Math.expm1(-lifetime * Math.exp(-logReturnPeriod)); // eq. 31
        }
    },

    /** The paper's 41 bins (eqs 30 to 33), which reach from 52 to 3134 years and leave out the rest. */
    PUBLISHED {
        @Override
        double probabilityBeyond(double logReturnPeriod, double lifetime) {
            double firstBin = Math.max(0, Math.floor((logReturnPeriod - binCentre(0)) / BIN_WIDTH) + 1);
            return firstBin >= BINS ? 0 : between(binCentre(firstBin - 0.5), binCentre(BINS - 0.5), lifetime);
        }
    };

    static final int BINS = 41;
    private static final double BIN_WIDTH = 0.1;

    /** The probability that the lifetime's strongest earthquake is among those counted. */
    public double coverage(double lifetime) {
        return probabilityBeyond(Double.NEGATIVE_INFINITY, Require.positive("lifetime", lifetime));
    }

    /** The probability counted at return periods above exp(logReturnPeriod). */
    abstract double probabilityBeyond(double logReturnPeriod, double lifetime);

    /** ln(return period) of a published bin: eq. 32. */
    static double binCentre(double bin) {
        return 4 + BIN_WIDTH * bin;
    }

    /** The probability that ln(return period) of the lifetime's strongest earthquake lies in an interval. */
    static double between(double from, double to, double lifetime) {
        return COMPLETE.probabilityBeyond(from, lifetime) - COMPLETE.probabilityBeyond(to, lifetime);
    }
}
