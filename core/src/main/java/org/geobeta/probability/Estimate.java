package org.geobeta.probability;

import org.geobeta.internal.Require;

/** A sampled quantity with its standard error. */
public record Estimate(double value, double standardError) {
    public Estimate {
        Require.finite("value", value);
        Require.notNegative("standard error", standardError);
    }
}
