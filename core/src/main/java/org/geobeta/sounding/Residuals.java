package org.geobeta.sounding;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the departures from a trend show beyond the fit: their correlation by lag, and a second layer. */
final class Residuals {
    private static final int LAGS = 24;

    /** Each layer must hold this share of the depth range. */
    private static final double THINNEST = 0.1;

    private static final int BINS = 200;

    private Residuals() {}

    /** The mean product of residuals over their variance, for lags of up to a reach, in m. */
    static NavigableMap<Double, Double> correlations(List<Trace> residuals, double spacing, double reach) {
        double step = Math.max(1, Math.round(reach / LAGS / spacing)) * spacing;
        double[] products = new double[LAGS + 1];
        double[] lags = new double[LAGS + 1];
        long[] counts = new long[LAGS + 1];
        for (Trace whole : residuals) {
            Trace trace = whole.thinned(0.9 * step);
            for (int i = 0; i < trace.size(); i++) {
                for (int j = i;
                        j < trace.size() && trace.depth(j) - trace.depth(i) <= Math.min(reach, LAGS * step);
                        j++) {
                    int bin = (int) Math.round((trace.depth(j) - trace.depth(i)) / step);
                    products[bin] += trace.value(i) * trace.value(j);
                    lags[bin] += trace.depth(j) - trace.depth(i);
                    counts[bin]++;
                }
            }
        }
        NavigableMap<Double, Double> correlations = new TreeMap<>();
        IntStream.rangeClosed(0, LAGS)
                .filter(bin -> counts[bin] >= 3 && products[0] > 0)
                .forEach(bin -> correlations.put(
                        lags[bin] / counts[bin], products[bin] / counts[bin] / (products[0] / counts[0])));
        return correlations;
    }

    /**
     * The depth of a step that explains the readings far better than a straight line does, if there is one. The fewer
     * the independent readings, the more it must explain.
     */
    static OptionalDouble step(List<Trace> traces, double from, double to, double independent) {
        double[] counts = new double[BINS];
        double[] sums = new double[BINS];
        double offset = traces.get(0).value(0);
        double squares = 0;
        for (Trace trace : traces) {
            for (int i = 0; i < trace.size(); i++) {
                int bin = (int) Math.min(BINS - 1, BINS * (trace.depth(i) - from) / (to - from));
                counts[bin]++;
                sums[bin] += trace.value(i) - offset;
                squares += (trace.value(i) - offset) * (trace.value(i) - offset);
            }
        }
        double count = Arrays.stream(counts).sum();
        double mean = Arrays.stream(sums).sum() / count;
        double centre =
                IntStream.range(0, BINS).mapToDouble(bin -> bin * counts[bin]).sum() / count;
        double byLine = Math.pow(
                        IntStream.range(0, BINS)
                                .mapToDouble(bin -> (bin - centre) * sums[bin])
                                .sum(),
                        2)
                / IntStream.range(0, BINS)
                        .mapToDouble(bin -> Math.pow(bin - centre, 2) * counts[bin])
                        .sum();
        double above = 0;
        double excess = 0;
        double byStep = 0;
        int best = 0;
        for (int bin = 1; bin < BINS * (1 - THINNEST); bin++) {
            above += counts[bin - 1];
            excess += sums[bin - 1] - mean * counts[bin - 1];
            double explained = bin < BINS * THINNEST || above < 4 || count - above < 4
                    ? 0
                    : excess * excess * count / (above * (count - above));
            best = explained > byStep ? bin : best;
            byStep = Math.max(byStep, explained);
        }
        double total = squares - count * mean * mean;
        return total - byStep < (1 - Math.max(0.15, Math.min(0.4, 8 / independent))) * (total - byLine)
                ? OptionalDouble.of(from + (to - from) * best / BINS)
                : OptionalDouble.empty();
    }
}
