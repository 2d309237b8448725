package org.geobeta.reliability;

import org.geobeta.execution.Execution;

/** Evaluates an event's level one point at a time, with the exact transforms, and counts. For one thread. */
final class Probe {
    /** The step of central differences, as a standard normal value. */
    private static final double STEP = 1e-4;

    private final Event event;
    private final JointDistribution joint;
    private final double[] normals;
    private final double[] values;
    private long evaluations;

    Probe(Event event) {
        this.event = event;
        joint = event.problem().joint();
        normals = new double[joint.dimension()];
        values = joint.values(normals);
    }

    double at(double[] u) {
        for (int axis = 0; axis < u.length; axis++) {
            // A gradient moves one axis at a time, and some transforms are slow.
            double z = joint.correlated(u, axis);
            if (z != normals[axis]) {
                normals[axis] = z;
                values[joint.variableOf(axis)] = joint.exact(axis, z);
            }
        }
        evaluations++;
        return event.level(event.problem().limitState().at(values));
    }

    double[] gradient(double[] u) {
        Execution.stopIfCancelled();
        double[] moved = u.clone();
        double[] gradient = new double[u.length];
        for (int axis = 0; axis < u.length; axis++) {
            moved[axis] = u[axis] + STEP;
            double ahead = at(moved);
            moved[axis] = u[axis] - STEP;
            gradient[axis] = (ahead - at(moved)) / (2 * STEP);
            moved[axis] = u[axis];
        }
        return gradient;
    }

    long evaluations() {
        return evaluations;
    }
}
