package org.geobeta.data.internal.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geobeta.study.internal.text.Digits;

/** The points of one curve as a file gives them, and the rules that make a {@link Curve} of them. */
final class Points {
    /** A rate may rise by this share before it counts as rising: some programs write single precision. */
    private static final double NOISE = 1e-5;

    /** Equal rates become return periods this share apart, which makes a step in the curve. */
    private static final double STEP = 1e-9;

    /** What cleaning did, counted over a whole file. */
    static final class Tally {
        int certain;
        int impossible;
        int still;
        int steps;
        int flatTail;
    }

    private record Point(double rate, double value, int line) {}

    private final List<Point> points = new ArrayList<>();

    /** The rate is annual, and may be 0 or infinite. */
    void add(double rate, double value, int line) {
        points.add(new Point(rate, value + 0.0, line));
    }

    Curve clean(Tally tally) {
        points.sort(Comparator.comparingDouble(Point::value).thenComparingDouble(point -> -point.rate()));
        String fault = fault();
        if (!fault.isEmpty()) {
            return new Curve(new double[0], new double[0], false, fault);
        }
        if (points.stream().allMatch(point -> point.rate() == 0 || point.value() == 0)) {
            return new Curve(new double[0], new double[0], true, "");
        }
        double[] periods = new double[points.size()];
        double[] values = new double[points.size()];
        int size = 0;
        int end = 0;
        for (Point point : points) {
            double period = 1 / point.rate();
            boolean repeats = size > 0 && period <= periods[size - 1] * (1 + STEP);
            if (period == 0) {
                tally.certain++;
            } else if (Double.isInfinite(period)) {
                tally.impossible++;
            } else if (point.value() == 0) {
                tally.still++;
            } else if (!repeats || point.value() > values[size - 1]) {
                periods[size] = repeats ? periods[size - 1] * (1 + STEP) : period;
                values[size++] = point.value();
                tally.steps += repeats ? 1 : 0;
                end = repeats ? end : size;
            }
        }
        // Extended, a step at the rare end would never let the rate fall again.
        tally.steps -= size - end;
        tally.flatTail += size - end;
        return new Curve(Arrays.copyOf(periods, end), Arrays.copyOf(values, end), false, "");
    }

    private String fault() {
        for (int i = 1; i < points.size(); i++) {
            Point weak = points.get(i - 1);
            Point strong = points.get(i);
            if (strong.rate() > weak.rate() * (1 + NOISE)) {
                return "the curve rises: " + describe(strong) + " but " + describe(weak)
                        + ". Stronger shaking cannot be more frequent";
            }
        }
        return "";
    }

    /** Whether most points are tied, as when one table holds two places without naming them. */
    boolean isDoubled() {
        return Stream.of(ties(Point::rate, Point::value), ties(Point::value, Point::rate))
                .anyMatch(groups -> {
                    long doubled =
                            groups.stream().filter(others -> others.size() > 1).count();
                    return doubled > 1 && 3 * doubled > 2L * groups.size();
                });
    }

    /** Whether any rate comes with several values, or any value with several rates. */
    boolean hasTies() {
        return Stream.concat(ties(Point::rate, Point::value).stream(), ties(Point::value, Point::rate).stream())
                .anyMatch(others -> others.size() > 1);
    }

    private Collection<Set<Double>> ties(Function<Point, Double> shared, Function<Point, Double> other) {
        return points.stream()
                .filter(point -> point.rate() > 0 && Double.isFinite(point.rate()) && point.value() > 0)
                .collect(Collectors.groupingBy(shared, Collectors.mapping(other, Collectors.toSet())))
                .values();
    }

    /** The longest finite return period, or 0. */
    double longestPeriod() {
        return points.stream()
                .filter(point -> point.rate() > 0)
                .mapToDouble(point -> 1 / point.rate())
                .max()
                .orElse(0);
    }

    private static String describe(Point point) {
        String often = point.rate() == 0
                ? "never exceeded"
                : Double.isInfinite(point.rate())
                        ? "exceeded for certain"
                        : "exceeded once in " + Digits.years(1 / point.rate());
        return Digits.brief(point.value()) + " g is " + often + " (line " + point.line() + ")";
    }
}
