package org.geobeta.pile;

import org.geobeta.footing.Load;
import org.geobeta.internal.Require;

/**
 * The axial loads on one pile, in kN.
 *
 * @param deadAloneFactor the factor of the combination without live load
 * @param inertia the earthquake's axial force, over the dead load times the surface PGA in g
 */
public record PileLoads(Load dead, Load live, double deadAloneFactor, double inertia) {
    public PileLoads {
        Require.notNegative("the factor on dead load alone", deadAloneFactor);
        Require.notNegative("inertia", inertia);
        Require.positive("the factored load", dead.factored() + live.factored());
    }

    /** The governing static combination. */
    public double factored() {
        return Math.max(deadAloneFactor * dead.characteristic(), dead.factored() + live.factored());
    }

    /** D + L + E with characteristic loads, at a surface PGA in g. */
    public double characteristic(double surfacePga) {
        return dead.characteristic() * (1 + inertia * surfacePga) + live.characteristic();
    }
}
