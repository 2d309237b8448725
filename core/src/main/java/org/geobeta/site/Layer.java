package org.geobeta.site;

import org.geobeta.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * One layer of soil.
 *
 * @param thickness m
 * @param velocity of shear waves at small strain, m/s
 * @param unitWeight total, kN/m³
 * @param sublayers how many equal parts it is divided into, or 0 to divide it by wavelength
 * @param liquefaction how it builds up pore pressure, or null if that is not assessed
 */
public record Layer(
        double thickness,
        double velocity,
        double unitWeight,
        SoilCurves curves,
        int sublayers,
        @Nullable Liquefaction liquefaction) {
    public Layer {
        Require.positive("thickness", thickness);
        Require.positive("velocity", velocity);
        Require.positive("unit weight", unitWeight);
        Require.notNegative("the number of sublayers", sublayers);
    }

    /** Divided by wavelength, and without pore pressure. */
    public static Layer of(double thickness, double velocity, double unitWeight, SoilCurves curves) {
        return new Layer(thickness, velocity, unitWeight, curves, 0, null);
    }
}
