package org.geobeta.footing;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.geobeta.internal.Require;
import org.geobeta.probability.Lognormal;

/**
 * A footing at a real site, of no particular width.
 *
 * @param embedment the depth of its base, m
 * @param lengthOfWidth its length in m from its width, and infinity for a strip
 * @param dead in kN/m on a strip, and otherwise in kN; likewise the live load
 * @param modelFactor the real capacity over the formula's
 */
public record SiteFooting(
        SiteGround ground,
        double embedment,
        DoubleUnaryOperator lengthOfWidth,
        Load dead,
        Load live,
        Lognormal modelFactor) {
    public SiteFooting {
        Require.notNegative("embedment", embedment);
        Require.positive(
                "the mean load",
                dead.lifetimeMaximum().mean() + live.lifetimeMaximum().mean());
        Require.positive("the bias of the model", modelFactor.mean());
    }

    /** The side W of eq. 23, in m: how deep below the base the soil is averaged. */
    public double averagingSize(double width) {
        return capacity(width, 0, ground.frictionAngle().characteristicAt(embedment))
                .averagingSize(Require.positive("width", width));
    }

    Box box(double width) {
        double length = lengthOfWidth.applyAsDouble(width);
        return new Box(
                embedment,
                averagingSize(width),
                Double.isInfinite(length) ? 0 : Math.max(averagingSize(width), length));
    }

    private SeismicBearingCapacity capacity(double width, double cohesion, double frictionAngle) {
        return new SeismicBearingCapacity(
                cohesion,
                Math.min(SeismicBearingCapacity.MAX_FRICTION_ANGLE, frictionAngle),
                ground.unitWeight(),
                new Footing(embedment, lengthOfWidth.applyAsDouble(width)));
    }

    /** In the loads' unit. Water lightens the overburden, and the soil within a width below the base. */
    Resistance resistance(double width, double cohesion, double frictionAngle, double factor) {
        Resistance dry =
                capacity(width, Math.min(1e12, cohesion), frictionAngle).at(width);
        double length = lengthOfWidth.applyAsDouble(width);
        double scale = factor * (Double.isInfinite(length) ? 1 : length);
        double buoyancy = SiteGround.WATER / ground.unitWeight();
        double wetAbove = ground.waterTable() < embedment ? 1 - ground.waterTable() / embedment : 0;
        double wetBelow = Math.max(0, Math.min(1, 1 - (ground.waterTable() - embedment) / width));
        return new Resistance(
                scale * dry.cohesionTerm(),
                scale * (1 - buoyancy * wetAbove) * dry.surchargeTerm(),
                scale * (1 - buoyancy * wetBelow) * dry.weightTerm(),
                dry.cohesionRatio());
    }

    /** By the formula, on the characteristic soil at the middle of the averaged depth, in the loads' unit. */
    public double nominalResistance(double width, Shaking shaking) {
        double depth = box(width).middle();
        return resistance(
                        width,
                        ground.cohesion().characteristicAt(depth),
                        ground.frictionAngle().characteristicAt(depth),
                        1)
                .under(shaking);
    }

    /** The smallest width in a range at which a factor times the nominal resistance carries the factored load. */
    public OptionalDouble codeWidth(Design design, double narrowest, double widest) {
        DoubleUnaryOperator surplus = width -> design.resistanceFactor() * nominalResistance(width, design.shaking())
                - dead.factored()
                - live.factored();
        double before = narrowest;
        for (double width = narrowest; surplus.applyAsDouble(width) < 0; ) {
            if (width == widest) {
                return OptionalDouble.empty();
            }
            before = width;
            width = Math.min(widest, 1.1 * width);
            if (surplus.applyAsDouble(width) >= 0) {
                return OptionalDouble.of(new BrentSolver(1e-12, 0, 0).findRoot(surplus, before, width));
            }
        }
        return OptionalDouble.of(before);
    }
}
