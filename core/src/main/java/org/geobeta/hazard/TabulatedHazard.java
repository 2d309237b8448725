package org.geobeta.hazard;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.geobeta.internal.Require;

/** Points joined by straight lines in ln(PGA) against ln(return period), and extended along the end segments. */
public final class TabulatedHazard implements HazardCurve {
    private final double[] logPeriods;
    private final double[] logPga;
    private final List<Double> periods;
    private final ReturnPeriodRange range;

    private TabulatedHazard(NavigableMap<Double, Double> points) {
        logPeriods = points.keySet().stream().mapToDouble(Math::log).toArray();
        logPga = points.values().stream().mapToDouble(Math::log).toArray();
        periods = List.copyOf(points.keySet());
        range = new ReturnPeriodRange(points.firstKey(), points.lastKey());
    }

    /** Two or more points, in any order. The acceleration must not fall as the return period grows. */
    public static TabulatedHazard of(List<Double> returnPeriods, List<Double> pga) {
        if (returnPeriods.size() != pga.size() || pga.size() < 2) {
            throw new IllegalArgumentException("there are " + returnPeriods.size() + " return periods and " + pga.size()
                    + " accelerations; give the same number of each, and at least two");
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < pga.size(); i++) {
            double period = Require.positive("return period", returnPeriods.get(i));
            if (points.put(period, Require.positive("PGA", pga.get(i))) != null) {
                throw new IllegalArgumentException("the return period " + period + " is given twice");
            }
        }
        points.forEach((period, value) -> {
            Map.Entry<Double, Double> before = points.lowerEntry(period);
            if (before != null && before.getValue() > value) {
                throw new IllegalArgumentException("PGA falls from " + before.getValue() + " g at " + before.getKey()
                        + " years to " + value + " g at " + period + " years; rarer earthquakes cannot be weaker");
            }
        });
        return new TabulatedHazard(points);
    }

    @Override
    public double pga(double returnPeriod) {
        double x = Math.log(Require.positive("return period", returnPeriod));
        int found = Arrays.binarySearch(logPeriods, x);
        int left = Math.max(0, Math.min(logPeriods.length - 2, found >= 0 ? found : -found - 2));
        double slope = (logPga[left + 1] - logPga[left]) / (logPeriods[left + 1] - logPeriods[left]);
        return Math.exp(logPga[left] + slope * (x - logPeriods[left]));
    }

    @Override
    public double annualRate(double pga) {
        double y = Math.log(Require.notNegative("PGA", pga));
        // The last segment that starts at or below y. Only one at an end can be flat.
        int left = 0;
        for (int right = logPga.length - 1; right - left > 1; ) {
            int middle = (left + right) >>> 1;
            if (logPga[middle] <= y) {
                left = middle;
            } else {
                right = middle;
            }
        }
        double rise = logPga[left + 1] - logPga[left];
        if (rise == 0) {
            return y < logPga[left] ? Double.POSITIVE_INFINITY : 0;
        }
        return Math.exp(-logPeriods[left] - (y - logPga[left]) / rise * (logPeriods[left + 1] - logPeriods[left]));
    }

    @Override
    public List<Double> corners() {
        return periods;
    }

    @Override
    public Optional<ReturnPeriodRange> dataRange() {
        return Optional.of(range);
    }
}
