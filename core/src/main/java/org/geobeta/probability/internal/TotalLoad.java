package org.geobeta.probability.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.internal.Quadrature;
import org.geobeta.probability.Distribution;
import org.geobeta.probability.StandardNormal;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** The distribution of the sum of two independent loads (eq. 5), tabulated to a probability of 1e-36 or less. */
public final class TotalLoad {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** The table spans these distances along the diagonal of the two loads' standard normal plane. */
    private static final double FIRST = -8.5;

    private static final double LAST = 18;
    private static final int KNOTS = 107;

    /** Bits of a double's mantissa below the table's step, which leaves 2048 steps to each doubling. */
    private static final int FINE_BITS = 41;

    private static final long ONE = Double.doubleToRawLongBits(1);

    private final double least;
    private final double inverseSpread;
    private final double[] knotLoads;
    private final double[] knotScores;

    /**
     * P(F &gt; x) at steps of y = 1 + (x - least)/spread. The bits of y are the index, which spaces the steps like a
     * logarithm without the cost of one. Empty for a fixed load.
     */
    private final double[] tail;

    private TotalLoad(double spread, double[] knotLoads, double[] knotScores) {
        this.least = knotLoads[0];
        inverseSpread = 1 / spread;
        this.knotLoads = knotLoads;
        this.knotScores = knotScores;
        if (knotLoads.length == 1) {
            tail = new double[0];
            return;
        }
        double[] logs = Arrays.stream(knotLoads)
                .map(load -> Math.log(1 + (load - least) * inverseSpread))
                .toArray();
        PolynomialSplineFunction score = new SplineInterpolator().interpolate(logs, knotScores);
        tail = new double[(int) (position(knotLoads[KNOTS - 1]) >> FINE_BITS) + 2];
        for (int i = 0; i < tail.length; i++) {
            double log = Math.log(Double.longBitsToDouble(ONE + ((long) i << FINE_BITS)));
            tail[i] = StandardNormal.survival(score.value(Math.min(logs[KNOTS - 1], log)));
        }
    }

    public static TotalLoad of(Distribution a, Distribution b) {
        double spread = Math.hypot(a.standardDeviation(), b.standardDeviation());
        if (spread <= 1e-9 * (a.mean() + b.mean())) {
            return new TotalLoad(0, new double[] {a.mean() + b.mean()}, new double[] {0});
        }
        double[] loads = new double[KNOTS];
        double[] scores = new double[KNOTS];
        for (int i = 0; i < KNOTS; i++) {
            double along = FIRST + (LAST - FIRST) * i / (KNOTS - 1);
            loads[i] = sum(a, b, along, 0);
            scores[i] = score(a, b, along);
        }
        return new TotalLoad(spread, loads, scores);
    }

    private static double sum(Distribution a, Distribution b, double along, double across) {
        return a.fromStandardNormal(ROOT_HALF * (along + across)) + b.fromStandardNormal(ROOT_HALF * (along - across));
    }

    /**
     * The normal score of the total at a point on the diagonal. The curve of equal totals is followed across the
     * diagonal, where its slope stays within ±1, so the trapezoid rule works for any ratio of the two spreads.
     */
    private static double score(Distribution a, Distribution b, double start) {
        double total = sum(a, b, start, 0);
        double side = start < 0 ? -1 : 1;
        double step = 0.4;
        BrentSolver solver = new BrentSolver(0, 1e-9, 0);
        double tail = step * StandardNormal.density(0) * StandardNormal.survival(side * start);
        for (int direction = -1; direction <= 1; direction += 2) {
            double along = start;
            for (int i = 1; StandardNormal.density(i * step) > 1e-10 * tail; i++) {
                double across = direction * i * step;
                along = solver.findRoot(t -> sum(a, b, t, across) - total, along - 1.5 * step, along + 1.5 * step);
                double term = step * StandardNormal.density(across) * StandardNormal.survival(side * along);
                tail += term;
                if (term < 1e-10 * tail && i * step > Math.abs(start) / 2) {
                    break;
                }
            }
        }
        return side * StandardNormal.inverseSurvival(tail);
    }

    private long position(double load) {
        return Double.doubleToRawLongBits(1 + (load - least) * inverseSpread) - ONE;
    }

    /** P(F &gt; resistance). */
    public double exceedance(double resistance) {
        if (resistance < least) {
            return 1;
        }
        if (resistance >= knotLoads[knotLoads.length - 1]) {
            return 0;
        }
        long position = position(resistance);
        int step = (int) (position >> FINE_BITS);
        double fraction = (double) (position & ((1L << FINE_BITS) - 1)) / (1L << FINE_BITS);
        return tail[step] + fraction * (tail[step + 1] - tail[step]);
    }

    /** P(F &gt; R) for a resistance whose logarithm has this mean and standard deviation. */
    public double exceedanceOfLognormal(double logMedian, double logDeviation) {
        if (logDeviation == 0) {
            return exceedance(Math.exp(logMedian));
        }
        DoubleStream atLoads = IntStream.rangeClosed(-4, 8)
                .mapToDouble(i -> (Math.log(typical(1.5 * i)) - logMedian) / logDeviation)
                .filter(z -> Math.abs(z) < 14);
        double[] edges = DoubleStream.concat(IntStream.rangeClosed(-14, 14).asDoubleStream(), atLoads)
                .sorted()
                .toArray();
        return Math.min(
                1,
                Quadrature.total(
                        z -> StandardNormal.density(z) * exceedance(Math.exp(logMedian + logDeviation * z)), edges));
    }

    /** Roughly the load with this normal score. It only guides the sampling. */
    public double typical(double score) {
        if (knotLoads.length == 1) {
            return least;
        }
        int found = Arrays.binarySearch(knotScores, score);
        int left = Math.max(0, Math.min(knotScores.length - 2, found >= 0 ? found : -found - 2));
        double share = (score - knotScores[left]) / (knotScores[left + 1] - knotScores[left]);
        return knotLoads[left] + share * (knotLoads[left + 1] - knotLoads[left]);
    }
}
