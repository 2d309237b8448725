package org.geobeta.site;

import org.geobeta.internal.Require;

/**
 * The settings of an equivalent-linear analysis. A column of linear soils needs only one pass of it.
 *
 * @param linear whether every soil keeps its properties at small strain
 * @param strainRatio the effective strain, at which the curves are read, over the peak strain
 * @param tolerance the relative change of every strain in a pass at which it has converged
 * @param strainLimit the effective strain beyond which the method does not hold
 * @param k0 the horizontal over the vertical effective stress
 */
public record SiteAnalysis(
        boolean linear,
        ComplexModulus complexModulus,
        double strainRatio,
        double tolerance,
        int maxPasses,
        double strainLimit,
        double k0) {
    /** The complex modulus ends at one half. Larger damping is held here, and reported. */
    public static final double MAX_DAMPING = 0.45;

    public static final SiteAnalysis USUAL =
            new SiteAnalysis(false, ComplexModulus.DORMIEUX, 0.65, 1e-6, 500, 0.05, 0.5);

    public SiteAnalysis {
        Require.between("strain ratio", strainRatio, 0.01, 1);
        Require.positive("tolerance", tolerance);
        Require.positive("the limit on passes", maxPasses);
        Require.positive("strain limit", strainLimit);
        Require.positive("K0", k0);
    }

    public SiteAnalysis withTolerance(double newTolerance) {
        return new SiteAnalysis(linear, complexModulus, strainRatio, newTolerance, maxPasses, strainLimit, k0);
    }

    /** It never throws for lack of convergence: look at the response's {@link SiteResponse#faults()}. */
    public SiteResponse run(SoilColumn column, Motion motion) {
        return new StrainIteration(this, column, motion).run();
    }
}
