package org.geobeta.seismicity;

import org.geobeta.internal.Require;

/** The annual rate of earthquakes above magnitude m is 10^(a - b m): Fenton and Naghibi (2017), eqs 3 to 10. */
public record GutenbergRichter(double a, double b) {
    public GutenbergRichter {
        Require.finite("a", a);
        Require.positive("b", b);
    }

    /** From an a that counts the earthquakes of a whole record of so many years: eq. 20. */
    public static GutenbergRichter ofRecord(double a, double b, double years) {
        return new GutenbergRichter(a - Math.log10(Require.positive("record length", years)), b);
    }

    public double annualRate(double magnitude) {
        return Math.pow(10, a - b * magnitude);
    }

    /** The magnitude that is exceeded once in this many years on average: eq. 5. */
    public double magnitude(double returnPeriod) {
        return (a + Math.log10(Require.positive("return period", returnPeriod))) / b;
    }

    /** The Gumbel density of the largest magnitude in so many years: eq. 10. */
    public double largestDensity(double magnitude, double years) {
        double expected = Require.positive("lifetime", years) * annualRate(magnitude);
        return expected > 1e3 ? 0 : b * Math.log(10) * expected * Math.exp(-expected);
    }
}
