package org.geobeta.footing;

/** Interpolates a probability that never falls as k_h grows, by local cubics in its logarithm, and bounds the error. */
final class RisingCurve {
    private final double[] strengths;
    private final double[] probabilities;

    RisingCurve(double[] strengths, double[] probabilities) {
        this.strengths = strengths;
        this.probabilities = probabilities;
    }

    /** The stretch from one node to the next. */
    Piece piece(int left) {
        return new Piece(left);
    }

    private boolean usable(int node, int beside) {
        return probabilities[node] > 0
                && Math.abs(strengths[node] - strengths[beside]) > 1e-9 * strengths[node] + 1e-300;
    }

    /** The nearest node on one side that tells something new, or -1. */
    private int neighbour(int node, int direction) {
        for (int i = node + direction; i >= 0 && i < strengths.length; i += direction) {
            if (usable(i, node)) {
                return i;
            }
        }
        return -1;
    }

    /** The second divided difference of ln P. */
    private double curvature(int a, int b, int c) {
        return (slope(b, c) - slope(a, b)) / (strengths[c] - strengths[a]);
    }

    private double slope(int a, int b) {
        return Math.log(probabilities[b] / probabilities[a]) / (strengths[b] - strengths[a]);
    }

    final class Piece {
        private final double from;
        private final double to;
        private final double low;
        private final double high;
        private final boolean smooth;
        private double slope;
        private double curvature;
        private double cubic;
        private double anchor;

        /** How far the parabolas through three of the four nodes differ in curvature. */
        private double doubt;

        private Piece(int left) {
            int right = left + 1;
            from = strengths[left];
            to = strengths[right];
            low = probabilities[left];
            high = probabilities[right];
            int first = neighbour(left, -1);
            int second = neighbour(right, 1);
            if (first < 0 && second >= 0) {
                first = second;
                second = neighbour(first, 1);
            } else if (first >= 0 && second < 0) {
                second = neighbour(first, -1);
            }
            smooth = low > 0 && high > low && usable(right, left) && second >= 0;
            if (smooth) {
                slope = slope(left, right);
                curvature = curvature(left, right, first);
                anchor = strengths[first];
                doubt = curvature(left, right, second) - curvature;
                cubic = doubt / (strengths[second] - anchor);
            }
        }

        double at(double strength) {
            if (!smooth) {
                return (low + high) / 2;
            }
            double log = (strength - from) * (slope + (strength - to) * (curvature + cubic * (strength - anchor)));
            return Math.max(low, Math.min(high, low * Math.exp(log)));
        }

        /** The likely error of the value {@link #at} this strength. */
        double error(double strength, double value) {
            double rise = Math.abs(high - low);
            if (!smooth) {
                return rise / 2;
            }
            double relative = Math.abs(doubt * (strength - from) * (strength - to)) / 2;
            // A steep rise may hide a step, which no fit can be trusted to place.
            return relative > 0.3 || high > 30 * low ? rise / 2 : Math.min(rise, relative * value);
        }

        /** How much of the value at this strength moves with the right node rather than the left. */
        double rightShare(double strength) {
            return smooth
                    ? Math.max(0, Math.min(1, (strength - from) / (to - from)))
                    : high == 0 ? 0 : high / (low + high);
        }
    }
}
