package org.geobeta.footing;

import org.geobeta.field.MarkovCorrelation;
import org.geobeta.internal.Require;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Lognormal;

/**
 * Ground whose cohesion and friction angle are independent random fields with one correlation structure.
 *
 * @param cohesion at a point, kPa
 * @param frictionAngle at a point, degrees
 * @param unitWeight kN/m³
 */
public record Soil(Lognormal cohesion, BoundedTanh frictionAngle, double unitWeight, MarkovCorrelation correlation) {
    public Soil {
        Require.notNegative("least friction angle", frictionAngle.min());
        Require.between("greatest friction angle", frictionAngle.max(), 0, SeismicBearingCapacity.MAX_FRICTION_ANGLE);
        Require.notNegative("unit weight", unitWeight);
        if (cohesion.mean() == 0 && (frictionAngle.max() == 0 || unitWeight == 0)) {
            throw new IllegalArgumentException("soil without cohesion needs both friction and weight to carry a load");
        }
    }

    public boolean isFixed() {
        return cohesion.isFixed() && frictionAngle.isFixed();
    }
}
