package org.geobeta.sounding;

import org.geobeta.internal.Require;

/** Published correlations from a cone's resistance, with all stresses in kPa. */
public final class Cone {
    private static final double ATMOSPHERE = 100;

    private Cone() {}

    /** q_t, from the pore pressure behind the cone and its net area ratio. */
    public static double corrected(double resistance, double porePressure, double areaRatio) {
        return resistance + (1 - areaRatio) * porePressure;
    }

    /** (q_t - σ_v)/N_kt, for clay. */
    public static double undrainedStrength(double corrected, double totalStress, double coneFactor) {
        return (corrected - totalStress) / Require.positive("cone factor", coneFactor);
    }

    /** The soil behaviour type index I_c of Robertson (2009): below 2.6 in sand, and above it in clay. */
    public static double behaviourIndex(
            double corrected, double sleeveFriction, double totalStress, double effectiveStress) {
        double net = Require.positive("net cone resistance", corrected - totalStress);
        double friction = Math.log10(100 * Require.positive("sleeve friction", sleeveFriction) / net) + 1.22;
        double stress = Require.positive("effective stress", effectiveStress) / ATMOSPHERE;
        double index = 2.6;
        // The exponent of the stress depends on the index.
        for (int i = 0; i < 8; i++) {
            double exponent = Math.min(1, 0.381 * index + 0.05 * stress - 0.15);
            index = Math.hypot(3.47 - Math.log10(net / ATMOSPHERE / Math.pow(stress, exponent)), friction);
        }
        return index;
    }

    /** In degrees, for sand: Kulhawy and Mayne (1990). */
    public static double frictionAngle(double corrected, double effectiveStress) {
        return 17.6
                + 11
                        * Math.log10(Require.positive("cone resistance", corrected)
                                / Math.sqrt(ATMOSPHERE * Require.positive("effective stress", effectiveStress)));
    }
}
