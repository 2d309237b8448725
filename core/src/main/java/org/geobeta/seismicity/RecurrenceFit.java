package org.geobeta.seismicity;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.geobeta.internal.Require;
import org.geobeta.internal.Roots;
import org.geobeta.probability.Estimate;

/**
 * Gutenberg-Richter by maximum likelihood, for binned magnitudes that were recorded over unequal periods (Weichert
 * 1980). Like the law itself, it has no largest magnitude.
 */
public final class RecurrenceFit {
    /** The range of b that is searched. */
    private static final double LEAST_B = 0.2;

    private static final double GREATEST_B = 5;

    /** In magnitude units. Even at the least b, bins further up hold under 1e-10 of the rate. */
    private static final double REACH = 50;

    /** The record holds every earthquake of this magnitude or more for this many years. */
    public record Completeness(double magnitude, double years) {
        public Completeness {
            Require.finite("magnitude", magnitude);
            Require.positive("years of record", years);
        }
    }

    private final double lowest;
    private final double step;
    private final double[] years;
    private final int[] counts;
    private final int events;
    private final GutenbergRichter law;
    private final double aError;
    private final double bError;

    /** Sums over the bins of exp(-β x), where x is the magnitude above the lowest bin. */
    private record Moments(double sum, double mean, double variance) {}

    private RecurrenceFit(List<Double> magnitudes, List<Completeness> periods, double step) {
        this.step = step;
        lowest = periods.get(0).magnitude();
        years = new double[(int) (REACH / step)];
        for (Completeness period : periods) {
            double bins = (period.magnitude() - lowest) / step;
            Require.that(
                    Math.abs(bins - Math.rint(bins)) < 1e-6 && bins < years.length,
                    "a completeness magnitude",
                    period.magnitude(),
                    "a whole number of steps of " + step + " above " + lowest);
            Arrays.fill(years, (int) Math.rint(bins), years.length, period.years());
        }
        counts = new int[years.length];
        double excess = 0;
        for (double magnitude : magnitudes) {
            int bin = bin(Require.finite("magnitude", magnitude), lowest, step);
            Require.that(
                    bin >= 0 && bin < counts.length,
                    "a magnitude",
                    magnitude,
                    "within the bins that start at " + lowest);
            counts[bin]++;
            excess += bin * step;
        }
        events = magnitudes.size();
        Require.that(events >= 2, "the number of earthquakes", events, "at least 2");
        double meanExcess = excess / events;
        double ln10 = Math.log(10);
        double beta = Roots.ofRising(x -> meanExcess - moments(x, true).mean(), ln10, LEAST_B * ln10, GREATEST_B * ln10)
                .orElseThrow(() -> new IllegalArgumentException("these magnitudes give a b outside " + LEAST_B + " to "
                        + GREATEST_B + ", so they do not follow Gutenberg-Richter"));

        Moments observed = moments(beta, true);
        Moments annual = moments(beta, false);
        double edge = lowest - step / 2;
        law = new GutenbergRichter(
                Math.log10(events * annual.sum() / observed.sum()) + beta / ln10 * edge, beta / ln10);
        bError = 1 / (ln10 * Math.sqrt(events * observed.variance()));
        // The count and b are independent; this is the lever of b on a at a fixed count.
        double lever = edge + observed.mean() - annual.mean();
        aError = Math.hypot(1 / (ln10 * Math.sqrt(events)), lever * bError);
    }

    /**
     * Fits the earthquakes that lie within their completeness periods.
     *
     * @param step the width of a bin; the completeness magnitudes are the centres of bins
     */
    public static RecurrenceFit of(List<Double> magnitudes, List<Completeness> completeness, double step) {
        Require.positive("the number of completeness periods", completeness.size());
        return new RecurrenceFit(
                magnitudes,
                completeness.stream()
                        .sorted(Comparator.comparingDouble(Completeness::magnitude))
                        .toList(),
                Require.between("magnitude step", step, 0.001, 1));
    }

    /** Whether a magnitude lies in the bin centred on a threshold, or above it. */
    public static boolean reaches(double magnitude, double threshold, double step) {
        return bin(magnitude, threshold, step) >= 0;
    }

    /** A magnitude on the border of two bins goes up, whatever its last binary digit. */
    private static int bin(double magnitude, double centre, double step) {
        return (int) Math.floor((magnitude - centre) / step + 0.5 + 1e-6);
    }

    private Moments moments(double beta, boolean overRecord) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < years.length; i++) {
            double x = i * step;
            double weight = (overRecord ? years[i] : 1) * Math.exp(-beta * x);
            sum += weight;
            first += weight * x;
            second += weight * x * x;
        }
        return new Moments(sum, first / sum, second / sum - Math.pow(first / sum, 2));
    }

    /** The fitted law, for annual rates of unrounded magnitudes. */
    public GutenbergRichter law() {
        return law;
    }

    public Estimate a() {
        return new Estimate(law.a(), aError);
    }

    public Estimate b() {
        return new Estimate(law.b(), bError);
    }

    public int events() {
        return events;
    }

    /** The annual rate that was seen above the lower edge of each bin that holds an earthquake. */
    public NavigableMap<Double, Double> observedRates() {
        NavigableMap<Double, Double> rates = new TreeMap<>();
        double rate = 0;
        for (int i = counts.length - 1; i >= 0; i--) {
            if (counts[i] > 0) {
                rate += counts[i] / years[i];
                rates.put(lowest + (i - 0.5) * step, rate);
            }
        }
        return Collections.unmodifiableNavigableMap(rates);
    }
}
