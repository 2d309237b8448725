package org.geobeta.site;

import org.geobeta.internal.Require;

/** The correlation of neighbouring layers: the ρ of eq. 9. */
@FunctionalInterface
public interface LayerCorrelation {
    /** For two layers whose middles lie at these depths in m. */
    double between(double upper, double lower);

    static LayerCorrelation constant(double correlation) {
        Require.between("correlation", correlation, -1, 1);
        return (upper, lower) -> correlation;
    }

    /** Toro's (1995) model, for the site classes that he fitted. Their letters are not those of building codes. */
    enum Toro implements LayerCorrelation {
        GEOMATRIX_AB(0.96, 13.1, 0.96, 0.095),
        GEOMATRIX_CD(0.99, 8.0, 1.00, 0.160),
        USGS_AB(0.95, 4.2, 1.00, 0.138),
        USGS_CD(0.99, 3.9, 1.00, 0.293),
        USGS_A(0.95, 3.4, 0.42, 0.063),
        USGS_B(0.97, 3.8, 1.00, 0.293),
        USGS_C(0.99, 3.9, 0.98, 0.344),
        USGS_D(0.00, 5.0, 0.50, 0.744);

        private static final double DEEP = 200;

        private final double touching;
        private final double reach;
        private final double deep;
        private final double power;

        Toro(double touching, double reach, double deep, double power) {
            this.touching = touching;
            this.reach = reach;
            this.deep = deep;
            this.power = power;
        }

        /** The class of an average velocity of the top 30 m, in m/s. */
        public static Toro of(double vs30) {
            return vs30 > 750 ? USGS_A : vs30 > 360 ? USGS_B : vs30 >= 180 ? USGS_C : USGS_D;
        }

        @Override
        public double between(double upper, double lower) {
            double byDepth = deep * Math.pow(Math.min(1, (upper + lower) / 2 / DEEP), power);
            return (1 - byDepth) * touching * Math.exp(-(lower - upper) / reach) + byDepth;
        }
    }
}
