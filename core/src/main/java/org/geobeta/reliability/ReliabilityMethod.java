package org.geobeta.reliability;

/** A way to find a failure probability. */
public enum ReliabilityMethod {
    /** Finds the design points, samples by the cheapest sound method, and checks that against another. */
    AUTO,
    /** The first-order approximation at the nearest design point. */
    FORM,
    /** The same with the surface's curvatures, by the formula of Hohenbichler and Rackwitz. */
    SORM,
    MONTE_CARLO,
    /** Samples around every design point that was found, and widely around the origin. */
    IMPORTANCE_SAMPLING,
    /** Reaches the event through a ladder of likelier ones. It needs no design point. */
    SUBSET_SIMULATION
}
