package org.geobeta.internal;

/** Seeds derived from a seed and a task, so that no result depends on which thread ran the task. */
public final class Streams {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private Streams() {}

    /** A seed that is unrelated to those of other tasks. */
    public static long derive(long seed, long task) {
        return mix(mix(seed + GOLDEN_RATIO) + GOLDEN_RATIO * (task + 1));
    }

    /** Stafford's 64-bit mixing function, variant 13. */
    static long mix(long value) {
        long x = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
        return x ^ (x >>> 31);
    }
}
