package org.geobeta.footing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sum of eq. 28 over an interpolated conditional probability, with an estimate of the interpolation's error. */
final class HazardIntegral {
    /** The widest panel in ln(return period), and the three-point Gauss rule on it. */
    private static final double PANEL = 0.75;

    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final SeismicExposure exposure;
    private final RiskMarks marks;
    private final double[] logPeriods;
    private final double[] corners;
    private final double[] beyondMarks;
    private final double[] partOfNode;
    private final double[] errorOfPiece;

    /** The curve's nodes lie at these values of ln(return period). */
    HazardIntegral(
            SeismicExposure exposure,
            RiskMarks marks,
            Integration integration,
            double[] logPeriods,
            RisingCurve curve) {
        this.exposure = exposure;
        this.marks = marks;
        this.logPeriods = logPeriods;
        corners = exposure.hazard().corners().stream()
                .mapToDouble(Math::log)
                .distinct()
                .toArray();
        beyondMarks = new double[marks.count()];
        partOfNode = new double[logPeriods.length];
        errorOfPiece = new double[logPeriods.length - 1];
        for (int left = 0; left < errorOfPiece.length; left++) {
            if (integration == Integration.COMPLETE) {
                addPanels(left, curve.piece(left));
            } else {
                addBins(left, curve.piece(left));
            }
        }
    }

    private void addBins(int left, RisingCurve.Piece piece) {
        for (int bin = 0; bin < Integration.BINS; bin++) {
            double x = Integration.binCentre(bin);
            if (x >= logPeriods[left] && x < logPeriods[left + 1]) {
                add(
                        left,
                        piece,
                        x,
                        Integration.between(
                                Integration.binCentre(bin - 0.5),
                                Integration.binCentre(bin + 0.5),
                                exposure.lifetime()));
            }
        }
    }

    private void addPanels(int left, RisingCurve.Piece piece) {
        double[] weights = new double[GAUSS_POINTS.length];
        for (double from = logPeriods[left]; from < logPeriods[left + 1]; ) {
            double to = Math.min(logPeriods[left + 1], from + PANEL);
            for (int mark = 0; mark < marks.count(); mark++) {
                to = marks.at(mark) > from ? Math.min(to, marks.at(mark)) : to;
            }
            int corner = Arrays.binarySearch(corners, from);
            int next = corner >= 0 ? corner + 1 : -corner - 1;
            to = next < corners.length ? Math.min(to, corners[next]) : to;
            double total = 0;
            for (int i = 0; i < weights.length; i++) {
                double rate = exposure.lifetime() * Math.exp(-from - (to - from) * GAUSS_POINTS[i]);
                weights[i] = GAUSS_WEIGHTS[i] * rate * Math.exp(-rate);
                total += weights[i];
            }
            // Scaled to the panel's exact probability, so that a constant integrates exactly.
            double scale = Integration.between(from, to, exposure.lifetime()) / total;
            for (int i = 0; i < weights.length && total > 0; i++) {
                add(left, piece, from + (to - from) * GAUSS_POINTS[i], scale * weights[i]);
            }
            from = to;
        }
    }

    private void add(int left, RisingCurve.Piece piece, double logPeriod, double weight) {
        double strength = exposure.horizontalAt(Math.exp(logPeriod));
        double value = piece.at(strength);
        double part = weight * value;
        double rightShare = piece.rightShare(strength);
        partOfNode[left] += part * (1 - rightShare);
        partOfNode[left + 1] += part * rightShare;
        errorOfPiece[left] += weight * piece.error(strength, value);
        for (int mark = 0; mark < beyondMarks.length; mark++) {
            beyondMarks[mark] += logPeriod > marks.at(mark) ? part : 0;
        }
    }

    double total() {
        return beyondMarks[RiskMarks.ALL];
    }

    double[] beyondMarks() {
        return beyondMarks;
    }

    /** The part of the total that changes in proportion to one node's probability. */
    double partOfNode(int node) {
        return partOfNode[node];
    }

    double error() {
        return Arrays.stream(errorOfPiece).sum();
    }

    /** Where to add nodes next: the middles of the worst pieces. Empty once the error is within the tolerance. */
    List<Double> nodesToMeet(double tolerance) {
        List<Double> wanted = new ArrayList<>();
        if (error() > tolerance) {
            double worst = Arrays.stream(errorOfPiece).max().orElseThrow();
            for (int i = 0; i < errorOfPiece.length; i++) {
                if (errorOfPiece[i] > worst / 3 && logPeriods[i + 1] - logPeriods[i] > 1e-9) {
                    wanted.add((logPeriods[i] + logPeriods[i + 1]) / 2);
                }
            }
        }
        return wanted;
    }
}
