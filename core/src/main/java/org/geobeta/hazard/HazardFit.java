package org.geobeta.hazard;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;

/** A formula fitted to the points of a hazard curve by least squares. */
public final class HazardFit {
    private final HazardCurve curve;
    private final List<Double> coefficients;
    private final double misfit;

    private HazardFit(HazardCurve curve, List<Double> coefficients, List<Double> periods, List<Double> pga) {
        this.curve = curve;
        this.coefficients = coefficients;
        misfit = IntStream.range(0, pga.size())
                .mapToDouble(i -> Math.abs(curve.pga(periods.get(i)) / pga.get(i) - 1))
                .max()
                .orElseThrow();
    }

    /** ln(annual rate) regressed on ln(PGA): Esposito, Fenton and Naghibi (2020), eq. 6. */
    public static HazardFit powerLaw(List<Double> returnPeriods, List<Double> pga) {
        ReturnPeriodRange range = rangeOf(returnPeriods, pga);
        List<Double> line = regress(
                logs(pga), Arrays.stream(logs(returnPeriods)).map(x -> -x).toArray(), 1);
        return new HazardFit(
                PowerLawHazard.of(line.get(1), line.get(0), range),
                List.of(line.get(1), line.get(0)),
                returnPeriods,
                pga);
    }

    /** PGA as a quadratic in ln(return period): Naghibi and Fenton (2019), eq. 14. */
    public static HazardFit logPolynomial(List<Double> returnPeriods, List<Double> pga) {
        ReturnPeriodRange range = rangeOf(returnPeriods, pga);
        List<Double> terms =
                regress(logs(returnPeriods), pga.stream().mapToDouble(a -> a).toArray(), 2);
        try {
            return new HazardFit(LogPolynomialHazard.of(terms, range), terms, returnPeriods, pga);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the fitted quadratic falls or is negative in the middle of its points, so it is no hazard curve",
                    e);
        }
    }

    private static ReturnPeriodRange rangeOf(List<Double> returnPeriods, List<Double> pga) {
        return TabulatedHazard.of(returnPeriods, pga).dataRange().orElseThrow();
    }

    private static double[] logs(List<Double> values) {
        return values.stream().mapToDouble(Math::log).toArray();
    }

    private static List<Double> regress(double[] x, double[] y, int degree) {
        if (Arrays.stream(x).distinct().count() <= degree) {
            throw new IllegalArgumentException("this fit needs at least " + (degree + 1) + " different points");
        }
        double[][] powers = new double[x.length][degree + 1];
        for (int i = 0; i < x.length; i++) {
            for (int power = 0; power <= degree; power++) {
                powers[i][power] = Math.pow(x[i], power);
            }
        }
        return Arrays.stream(new QRDecomposition(new Array2DRowRealMatrix(powers, false))
                        .getSolver()
                        .solve(new ArrayRealVector(y, false))
                        .toArray())
                .boxed()
                .toList();
    }

    /** Its data range is that of the points. */
    public HazardCurve curve() {
        return curve;
    }

    /** The slope and intercept of a power law, or a polynomial's coefficients with the constant term first. */
    public List<Double> coefficients() {
        return coefficients;
    }

    /** The largest relative difference in PGA between the formula and a point. */
    public double misfit() {
        return misfit;
    }
}
