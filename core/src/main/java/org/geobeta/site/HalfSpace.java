package org.geobeta.site;

import org.geobeta.internal.Require;

/** The elastic ground under the layers, with its velocity in m/s and its unit weight in kN/m³. */
public record HalfSpace(double velocity, double unitWeight, double damping) {
    public HalfSpace {
        Require.positive("velocity", velocity);
        Require.positive("unit weight", unitWeight);
        Require.between("damping", damping, 0, SiteAnalysis.MAX_DAMPING);
    }
}
