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

    /** In degrees, for sand: Kulhawy and Mayne (1990). */
    public static double frictionAngle(double corrected, double effectiveStress) {
        return 17.6
                + 11
                        * Math.log10(Require.positive("cone resistance", corrected)
                                / Math.sqrt(ATMOSPHERE * Require.positive("effective stress", effectiveStress)));
    }
}
