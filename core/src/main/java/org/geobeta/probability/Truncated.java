package org.geobeta.probability;

import java.util.stream.IntStream;
import org.geobeta.internal.Quadrature;
import org.geobeta.internal.Require;

/** A distribution cut off at two bounds, with the rest scaled up to a total of 1. */
public final class Truncated implements Distribution {
    private final Distribution whole;
    private final double min;
    private final double max;

    /** The whole distribution's probabilities below the lower bound, between the bounds and above the upper one. */
    private final double below;

    private final double kept;
    private final double above;
    private final double mean;
    private final double standardDeviation;

    private Truncated(Distribution whole, double min, double max) {
        this.whole = whole;
        this.min = min;
        this.max = max;
        double from = whole.toStandardNormal(min);
        double to = whole.toStandardNormal(max);
        below = StandardNormal.survival(-from);
        above = StandardNormal.survival(to);
        kept = from > 0 ? StandardNormal.survival(from) - above : StandardNormal.survival(-to) - below;
        if (!(kept > 1e-100)) {
            throw new IllegalArgumentException("next to none of the distribution lies between min and max");
        }
        double[] edges = IntStream.rangeClosed(-12, 12).asDoubleStream().toArray();
        double median = fromStandardNormal(0);
        mean = median + Quadrature.total(z -> (fromStandardNormal(z) - median) * StandardNormal.density(z), edges);
        standardDeviation = Math.sqrt(Quadrature.total(
                z -> Math.pow(fromStandardNormal(z) - mean, 2) * StandardNormal.density(z), edges));
    }

    /** A bound may be infinite. The mean and the spread of the result differ from those of the whole. */
    public static Distribution of(Distribution whole, double min, double max) {
        Require.that(max > min, "max", max, "above min");
        if (whole.isFixed()) {
            Require.between("a fixed value", whole.mean(), min, max);
            return whole;
        }
        return new Truncated(whole, min, max);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return standardDeviation;
    }

    @Override
    public double fromStandardNormal(double z) {
        double under = below + kept * StandardNormal.survival(-z);
        double over = above + kept * StandardNormal.survival(z);
        return Math.max(
                min,
                Math.min(
                        max,
                        whole.fromStandardNormal(
                                under < over
                                        ? -StandardNormal.inverseSurvival(under)
                                        : StandardNormal.inverseSurvival(over))));
    }

    @Override
    public String toString() {
        return "Truncated[" + whole + ", min=" + min + ", max=" + max + "]";
    }
}
