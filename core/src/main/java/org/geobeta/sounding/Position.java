package org.geobeta.sounding;

import org.geobeta.internal.Require;

/** A place in plan, in m. */
public record Position(double x, double y) {
    public Position {
        Require.finite("x", x);
        Require.finite("y", y);
    }

    /** As seen from an origin whose y axis is turned clockwise by so many degrees. */
    public Position seenFrom(Position origin, double degrees) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        return new Position((x - origin.x) * cos - (y - origin.y) * sin, (x - origin.x) * sin + (y - origin.y) * cos);
    }

    public double distanceTo(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
