package org.geobeta.site;

import java.util.Objects;
import org.geobeta.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * What a layer's pore pressure depends on.
 *
 * @param voidRatios if given, the relative density follows the layer's density where that varies
 */
public record Liquefaction(
        double relativeDensity,
        double fines,
        CyclicStrength strength,
        @Nullable VoidRatios voidRatios) {
    /** Eq. 12 was fitted to soils with less fines than this. */
    public static final double MOST_FINES = 0.35;

    private static final double SPECIFIC_GRAVITY = 2.65;

    /** The soil at its densest and its loosest. */
    public record VoidRatios(double min, double max) {
        public VoidRatios {
            Require.that(
                    max > Require.positive("the least void ratio", min) && Double.isFinite(max),
                    "the greatest void ratio",
                    max,
                    "above the least");
        }
    }

    public Liquefaction {
        Require.between("relative density", relativeDensity, 0, 1);
        Require.between("fines content", fines, 0, 1);
    }

    /** The saturated density at a relative density, over that at the layer's own. */
    double densityRatio(double otherRelativeDensity) {
        return saturated(otherRelativeDensity) / saturated(relativeDensity);
    }

    /** The relative density where the density is this many times the layer's own. */
    double relativeDensityAt(double densityRatio) {
        if (voidRatios == null || densityRatio == 1) {
            return relativeDensity;
        }
        double density = densityRatio * saturated(relativeDensity);
        double voids = (SPECIFIC_GRAVITY - density) / (density - 1);
        return Math.max(0, Math.min(1, (voidRatios.max() - voids) / (voidRatios.max() - voidRatios.min())));
    }

    private double saturated(double relative) {
        VoidRatios ends = Objects.requireNonNull(voidRatios);
        double voids = ends.max() - relative * (ends.max() - ends.min());
        return (SPECIFIC_GRAVITY + voids) / (1 + voids);
    }
}
