package org.geobeta.site;

/** How damping ξ makes the shear modulus complex. */
public enum ComplexModulus {
    /** G (√(1 - 4ξ²) + 2iξ), which keeps both the stiffness and the energy lost. */
    DORMIEUX,
    /** G (1 - ξ² + 2iξ), as in the program Strata. */
    KRAMER,
    /** G (1 + 2iξ). */
    SEED;

    double realPart(double damping) {
        return switch (this) {
            case DORMIEUX -> Math.sqrt(1 - 4 * damping * damping);
            case KRAMER -> 1 - damping * damping;
            case SEED -> 1;
        };
    }
}
