package org.geobeta.site;

import org.geobeta.internal.Require;

/** The part of North America whose earthquakes a motion is like. */
public enum Region {
    WEST,
    EAST;

    /** The depth that a distance allows for, in km. */
    private static final double DEPTH = 8;

    /** The duration of shaking in s: that of the source and that of the path, from the epicentral distance in km. */
    public double duration(double magnitude, double distance) {
        double moment = Math.pow(10, 1.5 * (Require.between("magnitude", magnitude, 0, 10) + 10.7));
        double path = Math.hypot(Require.notNegative("distance", distance), DEPTH);
        double stressDrop = this == WEST ? 100 : Math.pow(10, 3.45 - 0.2 * Math.max(magnitude, 5));
        double source = 1 / (4.9e6 * (this == WEST ? 3.5 : 3.6) * Math.cbrt(stressDrop / moment));
        return source
                + (this == WEST
                        ? 0.05 * path
                        : 0.16 * within(path, 10, 70) - 0.03 * within(path, 70, 130) + 0.04 * Math.max(0, path - 130));
    }

    private static double within(double path, double from, double to) {
        return Math.max(from, Math.min(to, path)) - from;
    }
}
