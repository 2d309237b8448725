package org.geobeta.internal;

import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol points under nested uniform scrambling (Owen 1995). Each scrambling is an unbiased sample, so the scatter
 * between scramblings gives a standard error. Safe to share between threads.
 */
public final class ScrambledSobol {
    /** Leading bits that are scrambled as a tree. Later bits are zero in every point, so they become plain noise. */
    private static final int BITS = 24;

    public static final int MAX_POINTS = 1 << BITS;

    /** A 64-bit hash holds one flip for each of the 63 nodes in six levels of the tree. */
    private static final int LEVELS_PER_HASH = 6;

    private final int[][] directions;
    private final long seed;

    public ScrambledSobol(int dimensions, long seed) {
        this.seed = seed;
        directions = new int[dimensions][BITS];
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
        for (int bit = 0; bit < BITS; bit++) {
            // The generator runs in Gray code order, where this index has a single bit set.
            double[] point = sobol.skipTo((2 << bit) - 1);
            for (int d = 0; d < dimensions; d++) {
                directions[d][bit] = (int) (point[d] * MAX_POINTS);
            }
        }
    }

    /** One coordinate of a point, strictly between 0 and 1. */
    public double coordinate(int scrambling, int index, int dimension) {
        int plain = 0;
        for (int rest = index; rest != 0; rest &= rest - 1) {
            plain ^= directions[dimension][Integer.numberOfTrailingZeros(rest)];
        }
        long key = Streams.derive(seed, (long) scrambling * directions.length + dimension);
        int flips = 0;
        for (int level = 0; level < BITS; level += LEVELS_PER_HASH) {
            long tree = Streams.mix(key + ((plain | MAX_POINTS) >>> (BITS - level)));
            int node = 1;
            for (int bit = BITS - 1 - level; bit >= BITS - level - LEVELS_PER_HASH; bit--) {
                flips |= (int) ((tree >>> node) & 1) << bit;
                node = 2 * node + ((plain >>> bit) & 1);
            }
        }
        double noise = ((Streams.mix(key + (plain | MAX_POINTS)) >>> 40) + 0.5) * 0x1p-24;
        return ((plain ^ flips) + noise) / MAX_POINTS;
    }
}
