package org.geobeta.hazard;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.internal.Require;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/**
 * PGA as a polynomial in ln(return period): Naghibi and Fenton (2019), eq. 14.
 *
 * <p>Only the rising branch that passes through the data is a hazard curve. Beyond a turning point the polynomial is
 * held at its value there, and below zero at zero.
 */
public final class LogPolynomialHazard implements HazardCurve {
    /** Turning points are sought between these values of ln(years), in steps of a hundredth. */
    private static final double LOWEST = -10;

    private static final double HIGHEST = 50;
    private static final double STEP = 0.01;

    private final PolynomialFunction polynomial;
    private final @Nullable ReturnPeriodRange range;
    private final double risingFrom;
    private final double risingTo;

    private LogPolynomialHazard(List<Double> coefficients, @Nullable ReturnPeriodRange range) {
        Require.positive("the number of coefficients", coefficients.size());
        this.polynomial = new PolynomialFunction(coefficients.stream()
                .mapToDouble(c -> Require.finite("coefficient", c))
                .toArray());
        this.range = range;
        double middle = range == null ? Math.log(975) : Math.log(range.shortest() * range.longest()) / 2;
        PolynomialFunction slope = polynomial.polynomialDerivative();
        if (slope.value(middle) < 0 || polynomial.value(middle) < 0) {
            throw new IllegalArgumentException(
                    "the polynomial " + (slope.value(middle) < 0 ? "falls" : "is negative") + " at a return period of "
                            + Math.round(Math.exp(middle)) + " years; the constant term comes first");
        }
        risingFrom = turningPoint(slope, middle, -STEP);
        risingTo = turningPoint(slope, middle, STEP);
    }

    /** Coefficients start with the constant term. The range is that of the data fitted, or null if unknown. */
    public static LogPolynomialHazard of(List<Double> coefficients, @Nullable ReturnPeriodRange fittedRange) {
        return new LogPolynomialHazard(coefficients, fittedRange);
    }

    private static double turningPoint(PolynomialFunction slope, double start, double step) {
        for (double x = start; x > LOWEST && x < HIGHEST; x += step) {
            if (slope.value(x + step) < 0) {
                return new BrentSolver(0, 1e-12, 0)
                        .findRoot(slope::value, Math.min(x, x + step), Math.max(x, x + step));
            }
        }
        return step < 0 ? LOWEST : HIGHEST;
    }

    @Override
    public double pga(double returnPeriod) {
        double x = Math.log(Require.positive("return period", returnPeriod));
        return Math.max(0, polynomial.value(Math.min(risingTo, Math.max(risingFrom, x))));
    }

    @Override
    public double annualRate(double pga) {
        if (Require.notNegative("PGA", pga) >= polynomial.value(risingTo)) {
            return 0;
        }
        return pga < polynomial.value(risingFrom)
                ? Double.POSITIVE_INFINITY
                : Math.exp(
                        -new BrentSolver(0, 1e-13, 0).findRoot(x -> polynomial.value(x) - pga, risingFrom, risingTo));
    }

    /** The return period below which the curve is held at its minimum or at zero, if there is one. */
    public OptionalDouble heldBelow() {
        if (polynomial.value(risingFrom) < 0) {
            return OptionalDouble.of(
                    Math.exp(new BrentSolver(0, 1e-12, 0).findRoot(polynomial::value, risingFrom, risingTo)));
        }
        return risingFrom > LOWEST ? OptionalDouble.of(Math.exp(risingFrom)) : OptionalDouble.empty();
    }

    /** The return period above which the curve is held at its maximum, if there is one. */
    public OptionalDouble heldAbove() {
        return risingTo < HIGHEST ? OptionalDouble.of(Math.exp(risingTo)) : OptionalDouble.empty();
    }

    @Override
    public Optional<ReturnPeriodRange> dataRange() {
        return Optional.ofNullable(range);
    }
}
