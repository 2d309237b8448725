package org.geobeta.reliability;

import org.geobeta.internal.Require;

/** The correlation of two variables, which are joined by a normal copula (the Nataf model). */
public record Correlation(String first, String second, Type type, double value) {
    public enum Type {
        /** Of the variables themselves. */
        PEARSON,
        /** Of their ranks. */
        SPEARMAN,
        /** Of the standard normal variables that they are made from. */
        NORMAL
    }

    public Correlation {
        Require.between("the correlation of " + first + " and " + second, value, -1, 1);
    }
}
