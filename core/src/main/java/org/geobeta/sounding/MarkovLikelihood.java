package org.geobeta.sounding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The restricted likelihood of independent soundings. A Kalman filter whitens the readings and the trend's two terms
 * in one pass, so its cost is linear, and gaps and uneven spacing are exact.
 */
final class MarkovLikelihood {
    private final boolean sloped;
    private final double offset;

    /** All soundings in a row: depths from the middle of the range, and values less the offset. */
    private final double[] depths;

    private final double[] values;

    /** Each reading's step from the one before, as a position in the list of distinct steps. The first is endless. */
    private final int[] stepOf;

    /** Where the run of equal steps that each reading is in ends. */
    private final int[] runEnds;

    private final double[] steps;

    MarkovLikelihood(List<Trace> traces, double middle, boolean sloped) {
        this.sloped = sloped;
        int count = traces.stream().mapToInt(Trace::size).sum();
        offset = traces.stream().mapToDouble(trace -> trace.values().sum()).sum() / count;
        depths = new double[count];
        values = new double[count];
        stepOf = new int[count];
        Map<Long, Integer> distinct = new LinkedHashMap<>(Map.of(Long.MAX_VALUE, 0));
        int next = 0;
        for (Trace trace : traces) {
            long before = Long.MAX_VALUE;
            for (int i = 0; i < trace.size(); i++, next++) {
                depths[next] = trace.depth(i) - middle;
                values[next] = trace.value(i) - offset;
                long micrometres = i == 0 ? Long.MAX_VALUE : Math.round(1e6 * (trace.depth(i) - trace.depth(i - 1)));
                stepOf[next] = i > 0 && micrometres == before
                        ? stepOf[next - 1]
                        : distinct.computeIfAbsent(micrometres, unused -> distinct.size());
                before = micrometres;
            }
        }
        runEnds = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            runEnds[i] = i + 1 < count && stepOf[i + 1] == stepOf[i] && stepOf[i] != 0 ? runEnds[i + 1] : i + 1;
        }
        steps = distinct.keySet().stream()
                .mapToDouble(micrometres -> micrometres / 1e6)
                .toArray();
    }

    int size() {
        return depths.length;
    }

    int degreesOfFreedom() {
        return size() - (sloped ? 2 : 1);
    }

    /** The median step between neighbouring readings, or infinity if no sounding has two. */
    double spacing() {
        long[] counts = new long[steps.length];
        Arrays.stream(stepOf).forEach(step -> counts[step]++);
        long left = (size() - counts[0]) / 2;
        for (int step : IntStream.range(1, steps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> steps[i]))
                .toList()) {
            left -= counts[step];
            if (left < 0) {
                return steps[step];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    MarkovModel at(double length, double noiseRatio) {
        double[] decays =
                Arrays.stream(steps).map(step -> Math.exp(-2 * step / length)).toArray();
        // The filtered states of the value, the constant and the depth, and the sums of their innovations' products.
        double value = 0;
        double one = 0;
        double depth = 0;
        double vv = 0;
        double v1 = 0;
        double vd = 0;
        double oo = 0;
        double od = 0;
        double dd = 0;
        double error = 1;
        double spread = 1;
        double weight = 1;
        double gain = 0;
        double product = 1;
        double logs = 0;

        boolean steady = false;
        for (int i = 0; i < depths.length; ) {
            double decay = decays[stepOf[i]];
            if (!steady || stepOf[i] != stepOf[i - 1]) {
                double predicted = 1 - decay * decay * (1 - error);
                spread = predicted + noiseRatio;
                weight = 1 / spread;
                gain = predicted * weight;
                steady = Math.abs(gain * noiseRatio - error) <= 1e-9 * predicted && i > 0 && stepOf[i] == stepOf[i - 1];
                error = gain * noiseRatio;
            }
            // Once the filter is steady, its gain holds for as long as the step does.
            int end = steady ? runEnds[i] : i + 1;
            double keep = decay * (1 - gain);

            product *= end == i + 1 ? spread : 1;
            if (end > i + 1 || product < 1e-200 || product > 1e200) {
                logs += Math.log(product) + (end > i + 1 ? (end - i) * Math.log(spread) : 0);
                product = 1;
            }
            for (; i < end; i++) {
                double a = values[i] - decay * value;
                double b = 1 - decay * one;
                double c = depths[i] - decay * depth;
                value = keep * value + gain * values[i];
                one = keep * one + gain;
                depth = keep * depth + gain * depths[i];
                double wa = weight * a;
                double wb = weight * b;
                vv += wa * a;
                v1 += wa * b;
                vd += wa * c;
                oo += wb * b;
                od += wb * c;
                dd += weight * c * c;
            }
        }

        double determinant = sloped ? oo * dd - od * od : oo;
        double levelVariance = (sloped ? dd : 1) / determinant;
        double covariance = sloped ? -od / determinant : 0;
        double slopeVariance = sloped ? oo / determinant : 0;
        double level = levelVariance * v1 + covariance * vd;
        double slope = covariance * v1 + slopeVariance * vd;
        double variance = Math.max(1e-14 * vv, vv - level * v1 - slope * vd) / degreesOfFreedom();
        return new MarkovModel(
                length,
                noiseRatio,
                offset + level,
                slope,
                variance,
                levelVariance,
                covariance,
                slopeVariance,
                degreesOfFreedom() * Math.log(variance) + logs + Math.log(product) + Math.log(determinant));
    }
}
