package org.geobeta.fragility;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.internal.Quadrature;
import org.geobeta.internal.Require;
import org.geobeta.internal.Roots;
import org.geobeta.probability.StandardNormal;

/**
 * How often a fragility fails under a hazard: eqs 5 and 20 to 23.
 *
 * <p>Eq. 5 is integrated by parts, as the mean over the capacity of the rate that exceeds it. That needs no derivative
 * of the hazard, so tables with corners, steps and flat stretches are exact.
 */
public final class FragilityRisk {
    /** Required medians are sought between these accelerations, in g. */
    public static final double LEAST_MEDIAN = 1e-6;

    public static final double GREATEST_MEDIAN = 1e3;

    /** The capacity's standard normal value is integrated over this span. What lies outside is below 1e-17 of the risk or 1e-32. */
    private static final double WEAKEST = -12;

    private static final double STRONGEST = 9;

    private final HazardCurve hazard;
    private final Fragility fragility;

    /** The hazard's corners and each tenfold step of its rate, as accelerations. */
    private final double[] breaks;

    private FragilityRisk(HazardCurve hazard, Fragility fragility, double[] breaks) {
        this.hazard = hazard;
        this.fragility = fragility;
        this.breaks = breaks;
    }

    public static FragilityRisk of(HazardCurve hazard, Fragility fragility) {
        DoubleStream periods = DoubleStream.concat(
                IntStream.rangeClosed(-2, 16).mapToDouble(power -> Math.pow(10, power)),
                hazard.corners().stream().mapToDouble(period -> period));
        return new FragilityRisk(hazard, fragility, periods.map(hazard::pga).toArray());
    }

    /** The same hazard and dispersion with another median. */
    public FragilityRisk withMedian(double median) {
        return new FragilityRisk(hazard, new Fragility(median, fragility.dispersion()), breaks);
    }

    /** The failure probability in one year, with the annual rate capped at 1: eq. 5. */
    public double annualProbability() {
        return meanOverCapacity(rate -> Math.min(1, rate));
    }

    /** The failure probability in so many years, for a foundation that keeps one capacity throughout. */
    public double lifetimeProbability(double years) {
        Require.positive("lifetime", years);
        return meanOverCapacity(rate -> -Math.expm1(-years * rate));
    }

    /** The part of that which arises when the lifetime's strongest shaking is rarer than a return period. */
    public double lifetimeProbabilityBeyond(double returnPeriod, double years) {
        double greatest = 1 / Require.positive("return period", returnPeriod);
        Require.positive("lifetime", years);
        return meanOverCapacity(rate -> -Math.expm1(-years * Math.min(greatest, rate)));
    }

    /** The lifetime probability if the capacity were drawn anew each year: eq. 21. */
    public double independentYearsProbability(double years) {
        return -Math.expm1(Require.positive("lifetime", years) * Math.log1p(-annualProbability()));
    }

    /** Eq. 22, with the hazard's slope at the median. It may exceed 1, and is empty where there is no slope. */
    public OptionalDouble closedFormAnnualProbability() {
        double spread = slopeAt(fragility.median()) * fragility.dispersion();
        return finite(hazard.annualRate(fragility.median()) * Math.exp(spread * spread / 2));
    }

    /** Eq. 23, with the hazard's slope at the shaking whose annual rate is the target. */
    public OptionalDouble closedFormMedianFor(double annualProbability) {
        double demand = hazard.pga(1 / target(annualProbability));
        return Double.isFinite(demand)
                ? finite(demand * Math.exp(slopeAt(demand) * Math.pow(fragility.dispersion(), 2) / 2))
                : OptionalDouble.empty();
    }

    /** The median that gives this annual probability at the same dispersion; empty if none in the range does. */
    public OptionalDouble medianForAnnual(double probability) {
        return medianFor(target(probability), probability, FragilityRisk::annualProbability);
    }

    /** The median that gives this {@link #lifetimeProbability}; empty if none in the range does. */
    public OptionalDouble medianForLifetime(double probability, double years) {
        return medianFor(
                target(probability),
                probability / Require.positive("lifetime", years),
                risk -> risk.lifetimeProbability(years));
    }

    /** For each return period, the part of the annual probability that comes from rarer shaking. */
    public List<Double> annualProbabilityBeyond(List<Double> returnPeriods) {
        double[] periods = returnPeriods.stream()
                .mapToDouble(period -> Math.max(1, Require.positive("return period", period)))
                .toArray();
        if (fragility.dispersion() == 0) {
            return Arrays.stream(periods)
                    .mapToObj(period -> Math.min(1 / period, hazard.annualRate(fragility.median())))
                    .toList();
        }
        double[] levels = Arrays.stream(periods).map(hazard::pga).toArray();
        double[] edges = edges(levels);
        double[] parts = Quadrature.panels(integrand(rate -> Math.min(1, rate)), edges);
        double[] tail = new double[edges.length];
        for (int i = parts.length - 1; i >= 0; i--) {
            tail[i] = tail[i + 1] + parts[i];
        }
        // A foundation weaker than the level fails in all rarer shaking; a stronger one at its own rate.
        return IntStream.range(0, periods.length)
                .mapToObj(i -> fragility.probabilityAt(Math.min(levels[i], Double.MAX_VALUE)) / periods[i]
                        + tail[Arrays.binarySearch(edges, edge(levels[i]))])
                .toList();
    }

    private OptionalDouble medianFor(double probability, double roughRate, ToDoubleFunction<FragilityRisk> measure) {
        OptionalDouble logMedian = Roots.ofRising(
                x -> Math.log(probability / Math.max(1e-300, measure.applyAsDouble(withMedian(Math.exp(x))))),
                Math.log(hazard.pga(1 / roughRate)) + Math.pow(fragility.dispersion(), 2),
                Math.log(LEAST_MEDIAN),
                Math.log(GREATEST_MEDIAN));
        return logMedian.stream().map(Math::exp).findFirst();
    }

    private double meanOverCapacity(DoubleUnaryOperator ofRate) {
        return fragility.dispersion() == 0
                ? ofRate.applyAsDouble(hazard.annualRate(fragility.median()))
                : Math.min(1, Quadrature.total(integrand(ofRate), edges()));
    }

    private DoubleUnaryOperator integrand(DoubleUnaryOperator ofRate) {
        return z -> StandardNormal.density(z) * ofRate.applyAsDouble(hazard.annualRate(fragility.capacity(z)));
    }

    private double[] edges(double... moreLevels) {
        DoubleStream ofHazard = DoubleStream.concat(Arrays.stream(breaks), Arrays.stream(moreLevels))
                .map(this::edge);
        return DoubleStream.concat(ofHazard, DoubleStream.iterate(WEAKEST, z -> z <= STRONGEST, z -> z + 1.5))
                .sorted()
                .distinct()
                .toArray();
    }

    private double edge(double pga) {
        return Math.max(WEAKEST, Math.min(STRONGEST, fragility.score(pga)));
    }

    /** |k|, the fall of ln(rate) with ln(PGA). At a corner it is the mean of both sides. */
    private double slopeAt(double pga) {
        double step = 1e-4;
        return Math.log(hazard.annualRate(pga * Math.exp(-step)) / hazard.annualRate(pga * Math.exp(step)))
                / (2 * step);
    }

    private static double target(double probability) {
        Require.that(probability > 0 && probability < 1, "target", probability, "between 0 and 1");
        return probability;
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
