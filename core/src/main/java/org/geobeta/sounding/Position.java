package org.geobeta.sounding;

import org.geobeta.internal.Require;

/** A place in plan, in m. */
public record Position(double x, double y) {
    public Position {
        Require.finite("x", x);
        Require.finite("y", y);
    }

    public double distanceTo(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
