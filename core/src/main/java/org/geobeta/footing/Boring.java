package org.geobeta.footing;

import org.geobeta.internal.Require;

/**
 * The column of soil, one cell wide, that gives the characteristic values (eqs 17 and 18).
 *
 * @param distance from the footing's centre line to the column's, m
 * @param depth reached from the surface, m
 */
public record Boring(double distance, double depth) {
    public Boring {
        Require.notNegative("boring distance", distance);
        Require.positive("boring depth", depth);
    }
}
