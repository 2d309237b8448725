package org.geobeta.reliability;

import java.util.Map;

/**
 * Failure or survival, as the part of the standard normal space where a level is at or below zero. Where the margin is
 * undefined the level is minus infinity, so that searches find such places as they would the event.
 */
record Event(ReliabilityProblem problem, boolean survival) {
    static final double UNDEFINED = Double.NEGATIVE_INFINITY;

    int dimension() {
        return problem.joint().dimension();
    }

    double level(double margin) {
        if (Double.isNaN(margin)) {
            return UNDEFINED;
        }
        // A margin of exactly 0 fails, so it lies just outside survival.
        return Math.max(-Double.MAX_VALUE, !survival ? margin : margin == 0 ? Double.MIN_VALUE : -margin);
    }

    Map<String, Double> valuesAt(double[] u) {
        return problem.joint().named(problem.joint().values(u));
    }
}
