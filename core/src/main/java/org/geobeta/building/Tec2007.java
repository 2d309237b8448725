package org.geobeta.building;

import org.geobeta.internal.Require;

/**
 * The equivalent earthquake load of the Turkish Earthquake Code of 2007: Akbas and Tekin, eqs 1 to 7.
 *
 * @param zone 1, the most severe, to 4
 * @param importance the building importance factor I
 * @param behaviourFactor the structural behaviour factor R
 */
public record Tec2007(int zone, SiteClass siteClass, double importance, double behaviourFactor) {
    /** The method and its formula for the period are for buildings up to this height, in m. */
    public static final double GREATEST_HEIGHT = 25;

    /** A local site class, with its spectrum's corner periods T_A and T_B in s. */
    public enum SiteClass {
        Z1(0.10, 0.30),
        Z2(0.15, 0.40),
        Z3(0.15, 0.60),
        Z4(0.20, 0.90);

        private final double plateauFrom;
        private final double plateauTo;

        SiteClass(double plateauFrom, double plateauTo) {
            this.plateauFrom = plateauFrom;
            this.plateauTo = plateauTo;
        }

        public double plateauFrom() {
            return plateauFrom;
        }

        public double plateauTo() {
            return plateauTo;
        }
    }

    public Tec2007 {
        Require.between("zone", zone, 1, 4);
        Require.positive("importance factor", importance);
        Require.positive("behaviour factor", behaviourFactor);
    }

    /** The first natural period in s, from the height in m: eq. 6. */
    public static double period(double coefficient, double height) {
        return Require.positive("period coefficient", coefficient) * Math.pow(Require.positive("height", height), 0.75);
    }

    /** A₀, in g. */
    public double groundAcceleration() {
        return (5 - zone) / 10.0;
    }

    /** S(T): eq. 5. */
    public double spectrumCoefficient(double period) {
        if (Require.notNegative("period", period) < siteClass.plateauFrom) {
            return 1 + 1.5 * period / siteClass.plateauFrom;
        }
        return period <= siteClass.plateauTo ? 2.5 : 2.5 * Math.pow(siteClass.plateauTo / period, 0.8);
    }

    /** A(T), in g: eq. 4. */
    public double spectralAcceleration(double period) {
        return groundAcceleration() * importance * spectrumCoefficient(period);
    }

    /** R_a(T): eq. 7. */
    public double reductionFactor(double period) {
        return 1.5
                + (behaviourFactor - 1.5) * Math.min(1, Require.notNegative("period", period) / siteClass.plateauFrom);
    }

    /** The least base shear over the weight. */
    public double leastShearCoefficient() {
        return 0.1 * groundAcceleration() * importance;
    }

    /** The base shear over the building's weight: eq. 1. */
    public double shearCoefficient(double period) {
        return Math.max(leastShearCoefficient(), spectralAcceleration(period) / reductionFactor(period));
    }
}
