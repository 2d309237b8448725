package org.geobeta.footing;

import java.util.Arrays;

/** A site's earthquakes in fine steps of ln(return period), for finding the weakest one that fails a footing. */
final class ShakingScale {
    private static final double STEP = 0.01;

    private final RiskMarks marks;
    private final Shaking[] steps;

    ShakingScale(SeismicExposure exposure) {
        marks = new RiskMarks(exposure);
        steps = new Shaking[(int) ((marks.highest() - marks.lowest()) / STEP) + 1];
        Arrays.setAll(steps, i -> exposure.shakingAt(Math.exp(marks.lowest() + i * STEP)));
    }

    RiskMarks marks() {
        return marks;
    }

    /** The ln(return period) above which the load exceeds the resistance. Resistance never rises with shaking. */
    double failsBeyond(Resistance resistance, double load) {
        int safe = 0;
        int failed = steps.length - 1;
        double surplus = resistance.under(steps[safe]) - load;
        if (surplus < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double deficit = load - resistance.under(steps[failed]);
        if (deficit <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        while (failed - safe > 1) {
            int middle = (safe + failed) >>> 1;
            double margin = resistance.under(steps[middle]) - load;
            if (margin >= 0) {
                safe = middle;
                surplus = margin;
            } else {
                failed = middle;
                deficit = -margin;
            }
        }
        return marks.lowest() + STEP * (safe + surplus / (surplus + deficit));
    }
}
