package org.geobeta.internal;

/** A source of independent standard normal values. */
@FunctionalInterface
public interface Normals {
    /** Overwrites the first {@code count} values. */
    void fill(double[] values, int count);

    default double[] draw(int count) {
        double[] values = new double[count];
        fill(values, count);
        return values;
    }

    /** The stream that belongs to a seed. For one thread. */
    static Normals of(long seed) {
        return new Ziggurat(seed);
    }
}
