package org.geobeta.kinds.internal.common;

import java.util.ArrayList;
import java.util.List;
import org.geobeta.hazard.HazardCurve;
import org.geobeta.hazard.LogPolynomialHazard;
import org.geobeta.hazard.PowerLawHazard;
import org.geobeta.hazard.ReturnPeriodRange;
import org.geobeta.hazard.TabulatedHazard;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.shape.Dimension;
import org.geobeta.study.internal.shape.Group;
import org.geobeta.study.internal.shape.Key;
import org.geobeta.study.internal.shape.ListOf;
import org.geobeta.study.internal.shape.Quantity;
import org.geobeta.study.internal.shape.Shape;
import org.geobeta.study.internal.shape.Values;
import org.geobeta.study.internal.text.Digits;

/** How a hazard curve is written. */
public final class Hazards {
    public static final Quantity RETURN_PERIOD = Quantity.between(Dimension.TIME, 0.1, 1e9);

    /** No earthquake comes near it; a larger value is in %g or another unit. */
    private static final double MAX_PGA = 10;

    private static final Key<Double> SLOPE = Key.required(
            "slope",
            Quantity.between(Dimension.NUMBER, -100, -0.01),
            "The slope of ln(annual rate) against ln(PGA in g).");
    private static final Key<Double> INTERCEPT = Key.required(
            "intercept", Quantity.between(Dimension.NUMBER, -1000, 100), "ln(annual rate) at a PGA of 1 g.");

    private static final Key<List<Double>> POLYNOMIAL = Key.optional(
            "log_polynomial",
            ListOf.of(Quantity.between(Dimension.NUMBER, -1000, 1000), 1, 8),
            "PGA in g as a polynomial in ln(return period): the coefficients, constant term first.");
    private static final Key<Values> POWER_LAW = Key.optional(
            "power_law",
            Group.of(List.of(SLOPE, INTERCEPT), values -> values),
            "A straight line in ln(annual rate) against ln(PGA).");
    private static final Key<List<Double>> PERIODS = Key.optional(
            "return_periods", ListOf.of(RETURN_PERIOD, 2, 10_000), "The return periods of a table, with pga.");
    private static final Key<List<Double>> PGA = Key.optional(
            "pga",
            ListOf.of(Quantity.positive(Dimension.ACCELERATION, MAX_PGA), 2, 10_000),
            "The peak ground acceleration at each return period.");
    private static final Key<ReturnPeriodRange> FITTED_RANGE = Key.optional(
            "fitted_range",
            ListOf.of(RETURN_PERIOD, 2, 2).map(ends -> new ReturnPeriodRange(ends.get(0), ends.get(1))),
            "The shortest and longest return period of the data that a formula was fitted to.");

    public static final Shape<HazardCurve> SHAPE =
            Group.of(List.of(POLYNOMIAL, POWER_LAW, PERIODS, PGA, FITTED_RANGE), Hazards::build);

    private Hazards() {}

    private static HazardCurve build(Values values) {
        values.require(1, POLYNOMIAL, POWER_LAW, PERIODS);
        if (values.find(PERIODS).isPresent() != values.find(PGA).isPresent()) {
            throw values.refusal(PGA, "return_periods and pga go together: give both or neither.");
        }
        if (values.find(PERIODS).isPresent()) {
            if (values.find(FITTED_RANGE).isPresent()) {
                throw values.refusal(
                        FITTED_RANGE, "a table's range is that of its own return periods. Take this key away.");
            }
            return TabulatedHazard.of(values.get(PERIODS), values.get(PGA));
        }
        ReturnPeriodRange range = values.find(FITTED_RANGE).orElse(null);
        HazardCurve curve = values.find(POWER_LAW)
                .<HazardCurve>map(law -> PowerLawHazard.of(law.get(SLOPE), law.get(INTERCEPT), range))
                .orElseGet(() -> LogPolynomialHazard.of(values.get(POLYNOMIAL), range));
        if (curve.pga(475) > MAX_PGA) {
            throw new IllegalArgumentException("the formula gives more than " + Digits.exact(MAX_PGA)
                    + " g at 475 years. It must give PGA in g, and a polynomial starts with its constant term");
        }
        return curve;
    }

    /** Where a site's curve is held at a value, or cannot tell data from extrapolation. */
    public static List<Warning> review(Site site) {
        List<Warning> warnings = new ArrayList<>();
        if (site.hazard().dataRange().isEmpty()) {
            warnings.add(
                    new Warning(
                            "hazard-range-unknown",
                            site.name()
                                    + ": the hazard has no fitted_range, so the share of the risk that rests on extrapolation is unknown and is left empty."));
        }
        if (site.hazard() instanceof LogPolynomialHazard polynomial) {
            // Every lifetime holds an earthquake rarer than one a year, so a hold below that changes nothing.
            polynomial.heldBelow().stream()
                    .filter(period -> period > 1)
                    .forEach(period -> warnings.add(held(site, "below", period)));
            polynomial.heldAbove().stream()
                    .filter(period -> period < 1e12)
                    .forEach(period -> warnings.add(held(site, "above", period)));
        }
        return warnings;
    }

    private static Warning held(Site site, String side, double period) {
        double pga = site.hazard().pga(period);
        return new Warning(
                "hazard-held",
                site.name() + ": the hazard polynomial " + (pga < 1e-9 ? "reaches zero" : "turns") + " at "
                        + Digits.brief(period) + " years, and is held at " + Digits.decimals(pga, 3) + " g " + side
                        + " that."
                        + (side.equals("above") ? " This may understate the risk from rare earthquakes." : ""));
    }
}
