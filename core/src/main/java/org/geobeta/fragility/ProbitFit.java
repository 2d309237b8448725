package org.geobeta.fragility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geobeta.internal.Require;
import org.geobeta.probability.StandardNormal;

/** Fits Φ(c + s ln a) to probabilities by Newton's method. The log-likelihood is concave, so it has one peak. */
final class ProbitFit {
    private static final int MOST_STEPS = 500;

    private final double[] logs;
    private final double[] probabilities;

    private ProbitFit(double[] logs, double[] probabilities) {
        this.logs = logs;
        this.probabilities = probabilities;
    }

    static Fragility of(List<Double> pga, List<Double> probabilities) {
        if (pga.size() != probabilities.size()) {
            throw new IllegalArgumentException("there are " + pga.size() + " accelerations and " + probabilities.size()
                    + " probabilities; give the same number of each");
        }
        return new ProbitFit(
                        pga.stream()
                                .mapToDouble(a -> Math.log(Require.positive("PGA", a)))
                                .toArray(),
                        probabilities.stream()
                                .mapToDouble(p -> Require.between("probability", p, 0, 1))
                                .toArray())
                .solve();
    }

    private Fragility solve() {
        double[] inner = IntStream.range(0, logs.length)
                .filter(i -> probabilities[i] > 0 && probabilities[i] < 1)
                .mapToDouble(i -> logs[i])
                .distinct()
                .toArray();
        if (inner.length < 2) {
            throw new IllegalArgumentException(
                    "a fit needs two different accelerations whose probabilities lie between 0 and 1");
        }
        double[] line = {0, 0};
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] step = newtonStep(line);
            double size = Math.abs(step[0]) + Math.abs(step[1]);
            line = new double[] {line[0] + step[0], line[1] + step[1]};
            if (size < 1e-10 * (1 + Math.abs(line[0]) + Math.abs(line[1]))) {
                if (!(line[1] > 1e-6) || Math.abs(line[0] / line[1]) > 100) {
                    throw new IllegalArgumentException(
                            "the probabilities do not rise with the acceleration, so they are no fragility curve");
                }
                return new Fragility(Math.exp(-line[0] / line[1]), 1 / line[1]);
            }
        }
        throw new IllegalArgumentException("the fit of a lognormal curve to these points did not converge");
    }

    private double[] newtonStep(double[] line) {
        double[] slopes = new double[logs.length];
        double[] weights = new double[logs.length];
        double weight = 0;
        double centre = 0;
        for (int i = 0; i < logs.length; i++) {
            double z = line[0] + line[1] * logs[i];
            double failing = millsInverse(-z);
            double standing = millsInverse(z);
            slopes[i] = probabilities[i] * failing - (1 - probabilities[i]) * standing;
            weights[i] =
                    probabilities[i] * failing * (failing + z) + (1 - probabilities[i]) * standing * (standing - z);
            weight += weights[i];
            centre += weights[i] * logs[i];
        }
        // About the weighted centre the two unknowns separate.
        centre /= weight;
        double moment = 0;
        double spread = 0;
        for (int i = 0; i < logs.length; i++) {
            moment += slopes[i] * (logs[i] - centre);
            spread += weights[i] * (logs[i] - centre) * (logs[i] - centre);
        }
        return new double[] {Arrays.stream(slopes).sum() / weight - centre * moment / spread, moment / spread};
    }

    /** The density over the probability beyond z. Both underflow in the far tail, where a series takes over. */
    private static double millsInverse(double z) {
        return z > 30 ? z + 1 / z - 2 / (z * z * z) : StandardNormal.density(z) / StandardNormal.survival(z);
    }
}
