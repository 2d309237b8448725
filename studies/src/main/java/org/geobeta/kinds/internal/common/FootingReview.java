package org.geobeta.kinds.internal.common;

import java.util.List;
import org.geobeta.footing.FootingModel;
import org.geobeta.footing.Load;
import org.geobeta.probability.Distribution;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.text.Digits;

/** Warnings about soil and loads that are legal but look like a slip. */
public final class FootingReview {
    /** In m. A wider footing is a raft, or a slip in a unit. */
    public static final double WIDE = 15;

    private FootingReview() {}

    public static List<Warning> of(FootingModel model) {
        Warnings warnings = new Warnings();
        spread("soil.cohesion", model.soil().cohesion(), warnings);
        double friction = model.soil().frictionAngle().max();
        warnings.addIf(
                friction > 0 && friction < 1.6,
                "unusual-input",
                "soil.friction_angle reaches only " + Digits.exact(friction)
                        + " degrees. If you mean radians, write rad after the number.");
        warnings.addIf(
                friction > 50,
                "unusual-input",
                "soil.friction_angle reaches " + Digits.exact(friction)
                        + " degrees. Bearing capacity factors are not reliable above 50.");
        load("loads.live", model.live(), warnings);
        load("loads.dead", model.dead(), warnings);
        return warnings.list();
    }

    public static void spread(String key, Distribution value, Warnings warnings) {
        warnings.addIf(
                value.standardDeviation() >= value.mean() && !value.isFixed(),
                "unusual-input",
                key
                        + " has a standard deviation as large as its mean, or larger. If its cov is a percentage, write % after it.");
    }

    private static void load(String key, Load load, Warnings warnings) {
        spread(key, load.lifetimeMaximum(), warnings);
        unfactored(key, load, warnings);
    }

    public static void unfactored(String key, Load load, Warnings warnings) {
        Distribution value = load.lifetimeMaximum();
        warnings.addIf(
                value.isFixed() && value.mean() > 0 && load.factored() == value.mean(),
                "unfactored-load",
                key
                        + " is fixed and enters the design as it is, with a bias and a load factor of 1. To give it a factor, write it as a distribution with a cov of 0.");
    }
}
