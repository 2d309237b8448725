package org.geobeta.site;

import java.util.List;
import org.geobeta.internal.Require;

/** How a soil's stiffness and damping change with shear strain. */
public interface SoilCurves {
    /** G/G_max at a strain, under a mean effective stress in kPa. */
    double modulusRatio(double strain, double meanStress);

    double damping(double strain, double meanStress);

    /** The strain beyond which the curves are only held at their last values. */
    default double lastStrain() {
        return Double.POSITIVE_INFINITY;
    }

    /** A soil that does not change. */
    static SoilCurves linear(double damping) {
        return new LinearCurves(Require.between("damping", damping, 0, SiteAnalysis.MAX_DAMPING));
    }

    /** From tables at rising strains, joined by straight lines against ln(strain). */
    static SoilCurves tabulated(List<Double> strains, List<Double> modulusRatios, List<Double> dampings) {
        modulusRatios.forEach(
                ratio -> Require.that(ratio > 0 && ratio <= 1, "a modulus ratio", ratio, "above 0 and up to 1"));
        dampings.forEach(damping -> Require.between("damping", damping, 0, SiteAnalysis.MAX_DAMPING));
        return new TabulatedCurves(
                new LogTable(strains, modulusRatios), new LogTable(strains, dampings), strains.get(strains.size() - 1));
    }
}
