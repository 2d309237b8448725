package org.geobeta.pile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.geobeta.fragility.Fragility;
import org.geobeta.fragility.FragilityRisk;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.probability.Lognormal;

/**
 * The rungs of shaking that a pile is followed up. The first is no shaking. The others lie at and between a site's
 * levels, close enough to resolve the steep rise of pore pressure.
 */
final class Ladder {
    /** In ln(return period). It is twice as long beyond the return period below, which holds little of most risks. */
    private static final double STEP = 0.25;

    private static final double RARE = 30_000;

    /** Shaking this many times as frequent as the lifetime is nearly certain in it. */
    private static final double FREQUENT = 6;

    private final double[] periods;

    /** Each rung lies this share of the way from one level to the next, in ln(PGA). */
    private final int[] lower;

    private final double[] shares;

    /** The probability that each rung is passed in the lifetime. */
    final double[] passed;

    final int[] rungOfLevel;

    Ladder(SeismicSite site, double lifetime, double hazardCov) {
        double[] levels = site.levels().stream()
                .mapToDouble(SeismicSite.Level::returnPeriod)
                .toArray();
        HazardCurve hazard = site.hazard();
        double first = Math.min(levels[0], lifetime / FREQUENT);
        double[] knots = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(first), Arrays.stream(levels)),
                        hazard.dataRange().stream()
                                .flatMapToDouble(range -> DoubleStream.of(range.shortest(), range.longest())))
                .filter(period -> period >= first && period <= levels[levels.length - 1])
                .sorted()
                .distinct()
                .toArray();
        DoubleStream.Builder rungs = DoubleStream.builder().add(0).add(first);
        for (int i = 1; i < knots.length; i++) {
            int parts = (int) Math.ceil(Math.log(knots[i] / knots[i - 1]) / (knots[i - 1] < RARE ? STEP : 2 * STEP));
            for (int part = 1; part <= parts; part++) {
                rungs.add(
                        part == parts
                                ? knots[i]
                                : knots[i - 1] * Math.pow(knots[i] / knots[i - 1], (double) part / parts));
            }
        }
        periods = rungs.build().toArray();
        rungOfLevel = Arrays.stream(levels)
                .mapToInt(period -> Arrays.binarySearch(periods, period))
                .toArray();
        lower = new int[periods.length];
        shares = new double[periods.length];
        passed = new double[periods.length];
        passed[0] = 1;
        for (int j = 1; j < periods.length; j++) {
            lower[j] = lower[j - 1] < levels.length - 2 && periods[j] > levels[lower[j - 1] + 1]
                    ? lower[j - 1] + 1
                    : lower[j - 1];
            double pga = Math.max(1e-9, hazard.pga(periods[j]));
            double rise = Math.log(site.pga(lower[j] + 1) / site.pga(lower[j]));
            shares[j] = rise > 1e-6 ? Math.log(pga / site.pga(lower[j])) / rise : 0;
            passed[j] = hazardCov == 0
                    ? -Math.expm1(-lifetime / periods[j])
                    : passedWithError(hazard, pga, lifetime, Lognormal.of(1, hazardCov));
        }
    }

    /** Where all of the hazard's accelerations are off by one uncertain factor. */
    private static double passedWithError(HazardCurve hazard, double pga, double lifetime, Lognormal factor) {
        return FragilityRisk.of(hazard, new Fragility(pga * Math.exp(-factor.logMedian()), factor.logDeviation()))
                .lifetimeProbability(lifetime);
    }

    int size() {
        return periods.length;
    }

    double returnPeriod(int rung) {
        return periods[rung];
    }

    boolean isLevel(int rung) {
        return Arrays.binarySearch(rungOfLevel, rung) >= 0;
    }

    /** The level below a rung. It and the next one decide the rung's values. */
    int lowerLevel(int rung) {
        return lower[rung];
    }

    /** Values at the levels, interpolated to the rungs and extended below the first. That of the first rung is given. */
    double[] spread(double[] atLevels, double atRest) {
        double[] values = new double[periods.length];
        Arrays.setAll(
                values,
                j -> j == 0 ? atRest : atLevels[lower[j]] + shares[j] * (atLevels[lower[j] + 1] - atLevels[lower[j]]));
        return values;
    }
}
