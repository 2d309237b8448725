package org.geobeta.footing;

import org.geobeta.internal.Require;

/** A design rule: the earthquake designed for, and the resistance factor φ_g of eq. 2. */
public record Design(Shaking shaking, double resistanceFactor) {
    public Design {
        Require.positive("resistance factor", resistanceFactor);
    }
}
