package org.geobeta.footing;

import org.geobeta.internal.Require;
import org.geobeta.probability.Distribution;

/**
 * A vertical load in kN/m, as it really acts and as the design sees it.
 *
 * @param lifetimeMaximum the largest value in the lifetime
 * @param factor the load factor α of eq. 7
 */
public record Load(Distribution lifetimeMaximum, double characteristic, double factor) {
    public Load {
        Require.notNegative("mean load", lifetimeMaximum.mean());
        Require.notNegative("characteristic load", characteristic);
        Require.notNegative("load factor", factor);
    }

    public double factored() {
        return factor * characteristic;
    }
}
