package org.geobeta.site;

/** A soil of fixed stiffness and damping. */
record LinearCurves(double fixedDamping) implements SoilCurves {
    @Override
    public double modulusRatio(double strain, double meanStress) {
        return 1;
    }

    @Override
    public double damping(double strain, double meanStress) {
        return fixedDamping;
    }
}
