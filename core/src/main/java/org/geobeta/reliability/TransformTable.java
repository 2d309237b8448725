package org.geobeta.reliability;

import java.util.stream.IntStream;
import org.geobeta.probability.Distribution;
import org.geobeta.probability.Normal;
import org.jspecify.annotations.Nullable;

/** A distribution's transform as cubic pieces, which sampling evaluates many times faster. Safe to share between threads. */
final class TransformTable {
    /** The pieces cover standard normal values up to this size. */
    static final double REACH = 10;

    private static final int PER_UNIT = 32;
    private static final int PIECES = (int) (2 * REACH * PER_UNIT) + 1;

    /** A piece may be off by this much, as a standard normal value. A worse one is left to the exact transform. */
    private static final double TOLERANCE = 1e-6;

    private final Distribution distribution;

    /** Four coefficients a piece, made on first use. The first is NaN where a piece is not good enough. */
    private volatile double @Nullable [] pieces;

    TransformTable(Distribution distribution) {
        this.distribution = distribution;
    }

    boolean isLinear() {
        return distribution instanceof Normal;
    }

    double exact(double z) {
        return distribution.fromStandardNormal(z);
    }

    /** The two arrays may be the same. */
    void apply(double[] z, int count, double[] values) {
        if (isLinear()) {
            double mean = distribution.mean();
            double deviation = distribution.standardDeviation();
            for (int i = 0; i < count; i++) {
                values[i] = mean + deviation * z[i];
            }
            return;
        }
        double[] table = pieces;
        if (table == null) {
            table = tabulate();
            pieces = table;
        }
        for (int i = 0; i < count; i++) {
            double position = (z[i] + REACH) * PER_UNIT;
            int piece = (int) position;
            double value = position >= 0 && piece < PIECES ? cubic(table, piece, position - piece) : Double.NaN;
            values[i] = Double.isNaN(value) ? exact(z[i]) : value;
        }
    }

    private static double cubic(double[] table, int piece, double t) {
        return table[4 * piece] + t * (table[4 * piece + 1] + t * (table[4 * piece + 2] + t * table[4 * piece + 3]));
    }

    private double[] tabulate() {
        double[] nodes = IntStream.range(-1, PIECES + 2)
                .mapToDouble(i -> exact((double) i / PER_UNIT - REACH))
                .toArray();
        double[] table = new double[4 * PIECES];
        for (int piece = 0; piece < PIECES; piece++) {
            double start = nodes[piece + 1];
            double before = nodes[piece] - start;
            double rise = nodes[piece + 2] - start;
            double after = nodes[piece + 3] - start;
            table[4 * piece] = start;
            table[4 * piece + 1] = rise - before / 3 - after / 6;
            table[4 * piece + 2] = (before + rise) / 2;
            table[4 * piece + 3] = (after - before) / 6 - rise / 2;
            double miss = Math.abs(cubic(table, piece, 0.5) - exact((piece + 0.5) / PER_UNIT - REACH));
            // Where the value hardly moves, rounding could carry it past a bound.
            if (!(miss <= TOLERANCE * rise * PER_UNIT && rise > 1e-12 * Math.abs(start))) {
                table[4 * piece] = Double.NaN;
            }
        }
        return table;
    }
}
