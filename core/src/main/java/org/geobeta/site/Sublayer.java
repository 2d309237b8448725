package org.geobeta.site;

/**
 * A slice of a layer, with the properties that it has in one column.
 *
 * @param layer the position of its layer, from 0 at the top
 * @param top its depth, m
 * @param dampingFactor multiplies its layer's damping curve
 * @param effectiveStress vertical, at its middle, kPa
 */
public record Sublayer(
        int layer,
        double top,
        double thickness,
        double velocity,
        double unitWeight,
        double dampingFactor,
        double effectiveStress) {
    /** The depth of its middle, m. */
    public double depth() {
        return top + thickness / 2;
    }
}
