package org.geobeta.hazard;

import java.util.Optional;
import org.geobeta.internal.Require;
import org.jspecify.annotations.Nullable;

/** ln(annual rate) = slope ln(PGA) + intercept: the form of Esposito, Fenton and Naghibi (2020), table 2. */
public final class PowerLawHazard implements HazardCurve {
    private final double slope;
    private final double intercept;
    private final @Nullable ReturnPeriodRange range;

    private PowerLawHazard(double slope, double intercept, @Nullable ReturnPeriodRange range) {
        Require.that(slope < 0 && Double.isFinite(slope), "slope", slope, "below 0 and finite");
        this.slope = slope;
        this.intercept = Require.finite("intercept", intercept);
        this.range = range;
    }

    /** The range is that of the data fitted, or null if unknown. */
    public static PowerLawHazard of(double slope, double intercept, @Nullable ReturnPeriodRange fittedRange) {
        return new PowerLawHazard(slope, intercept, fittedRange);
    }

    @Override
    public double pga(double returnPeriod) {
        return Math.exp(-(Math.log(Require.positive("return period", returnPeriod)) + intercept) / slope);
    }

    @Override
    public double annualRate(double pga) {
        return Math.exp(slope * Math.log(Require.notNegative("PGA", pga)) + intercept);
    }

    @Override
    public Optional<ReturnPeriodRange> dataRange() {
        return Optional.ofNullable(range);
    }
}
