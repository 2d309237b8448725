package org.geobeta.footing;

import java.util.Arrays;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.probability.Distribution;
import org.geobeta.probability.StandardNormal;

import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** The distribution of the sum of two independent loads (eq. 5), tabulated to a probability of 1e-36 or less. */
final class TotalLoad {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** The table spans these distances along the diagonal of the two loads' standard normal plane. */
    private static final double FIRST = -8.5;

    private static final double LAST = 18;
    private static final int KNOTS = 107;
    private static final int STEPS = 8192;

    private final double least;
    private final double spread;
    private final double[] knotLoads;
    private final double[] knotScores;

    /** ln P(F &gt; x) at even steps of ln(1 + (x - least)/spread). Empty for a fixed load. */
    private final double[] logTail;

    private final double stepsPerUnit;

    private TotalLoad(double spread, double[] knotLoads, double[] knotScores) {
        this.least = knotLoads[0];
        this.spread = spread;
        this.knotLoads = knotLoads;
        this.knotScores = knotScores;
        if (knotLoads.length == 1) {
            logTail = new double[0];
            stepsPerUnit = 0;
            return;
        }
        double[] positions = Arrays.stream(knotLoads).map(this::position).toArray();
        double end = positions[positions.length - 1];
        PolynomialSplineFunction score = new SplineInterpolator().interpolate(positions, knotScores);
        stepsPerUnit = STEPS / end;
        logTail = new double[STEPS + 1];
        Arrays.setAll(logTail, i -> Math.log(StandardNormal.survival(score.value(Math.min(end, i / stepsPerUnit)))));
    }

    static TotalLoad of(Distribution a, Distribution b) {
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

    private double position(double load) {
        return Math.log(1 + (load - least) / spread);
    }

    /** P(F &gt; resistance). */
    double exceedance(double resistance) {
        if (resistance < least) {
            return 1;
        }
        if (resistance >= knotLoads[knotLoads.length - 1]) {
            return 0;
        }
        double position = position(resistance) * stepsPerUnit;
        int step = Math.min(STEPS - 1, (int) position);
        return Math.exp(logTail[step] + (position - step) * (logTail[step + 1] - logTail[step]));
    }

    /** Roughly the load with this normal score. It only guides the sampling. */
    double typical(double score) {
        if (knotLoads.length == 1) {
            return least;
        }
        int found = Arrays.binarySearch(knotScores, score);
        int left = Math.max(0, Math.min(knotScores.length - 2, found >= 0 ? found : -found - 2));
        double share = (score - knotScores[left]) / (knotScores[left + 1] - knotScores[left]);
        return knotLoads[left] + share * (knotLoads[left + 1] - knotLoads[left]);
    }
}
