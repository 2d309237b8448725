package org.geobeta.site;

/** A user's own curves. */
record TabulatedCurves(LogTable modulusRatios, LogTable dampings, double lastStrain) implements SoilCurves {
    @Override
    public double modulusRatio(double strain, double meanStress) {
        return modulusRatios.held(strain);
    }

    @Override
    public double damping(double strain, double meanStress) {
        return dampings.held(strain);
    }
}
