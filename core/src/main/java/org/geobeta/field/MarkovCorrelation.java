package org.geobeta.field;

import org.geobeta.field.internal.CellCovariance;
import org.geobeta.field.internal.GaussianScales;
import org.geobeta.internal.Require;

/**
 * The correlation ρ = exp(-√((2 dx/θ_h)² + (2 dz/θ_v)²)); Naghibi and Fenton (2019), eq. 3, made anisotropic.
 *
 * @param horizontal the correlation length θ_h, also called the scale of fluctuation
 * @param vertical the correlation length θ_v
 */
public record MarkovCorrelation(double horizontal, double vertical) {
    public MarkovCorrelation {
        Require.positive("horizontal correlation length", horizontal);
        Require.positive("vertical correlation length", vertical);
    }

    public static MarkovCorrelation isotropic(double length) {
        return new MarkovCorrelation(length, length);
    }

    /** The correlation of two points. */
    public double at(double dx, double dz) {
        return Math.exp(-Math.hypot(2 * dx / horizontal, 2 * dz / vertical));
    }

    /** The variance function γ: the variance of the average over a rectangle, over the point variance. */
    public double varianceFunction(double width, double height) {
        return covariance(width, height, 0, 0);
    }

    /** The covariance of the averages over two equal rectangles offset by (dx, dz), over the point variance. */
    public double covariance(double width, double height, double dx, double dz) {
        double x = 2 * Require.notNegative("width", width) / horizontal;
        double z = 2 * Require.notNegative("height", height) / vertical;
        GaussianScales scales = new GaussianScales(x, z);
        return scales.combine(
                scales.alongAxis(x, 2 * Require.finite("dx", dx) / horizontal),
                scales.alongAxis(z, 2 * Require.finite("dz", dz) / vertical));
    }

    CellCovariance ofCells(double width, double height) {
        return new CellCovariance(2 * width / horizontal, 2 * height / vertical);
    }
}
