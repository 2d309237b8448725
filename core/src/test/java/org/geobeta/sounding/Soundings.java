package org.geobeta.sounding;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.geobeta.probability.Lognormal;

/** Synthetic soundings of a known lognormal Markov field. */
public final class Soundings {
    public static final double MEAN = 100;
    public static final double COV = 0.3;
    private static final Lognormal POINT = Lognormal.of(MEAN, COV);

    private Soundings() {}

    /** A standard normal Markov process at these depths. */
    static double[] process(double[] depths, double length, Random random) {
        double[] values = new double[depths.length];
        for (int i = 0; i < depths.length; i++) {
            double decay = i == 0 ? 0 : Math.exp(-2 * (depths[i] - depths[i - 1]) / length);
            values[i] = (i == 0 ? 0 : decay * values[i - 1]) + Math.sqrt(1 - decay * decay) * random.nextGaussian();
        }
        return values;
    }

    public static double[] depths(int count, double step) {
        return IntStream.rangeClosed(1, count).mapToDouble(i -> i * step).toArray();
    }

    /** The noise is a standard deviation of the logarithm. The mean holds with it. */
    static Trace trace(double[] depths, double[] process, double noise, Position position, Random random) {
        return Trace.of(
                depths,
                Arrays.stream(process)
                        .map(z -> POINT.fromStandardNormal(z)
                                * Math.exp(noise * random.nextGaussian() - noise * noise / 2))
                        .toArray(),
                position);
    }

    public static Trace of(double[] depths, double length, double noise, Random random) {
        return trace(depths, process(depths, length, random), noise, null, random);
    }
}
