package org.geobeta.footing;

import static org.geobeta.footing.SamplePoints.SCRAMBLINGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.internal.TotalLoad;

/**
 * The conditional failure probability of eq. 29 against return period, from one growing set of sampled footings.
 * It is worked out at nodes, which are added until interpolating between them adds nothing to the sampling error.
 */
final class ConditionalCurve {
    /** First nodes, as ln(return period/lifetime). */
    private static final double[] FIRST_NODES = {-0.4, 0.9, 2.2, 3.5, 4.8, 6, 7.5, 9, 11, 14, 18, 24};

    private static final int MAX_NODES = 400;

    /** The relative error of interpolation allowed where sampling has none. */
    private static final double LEAST_TOLERANCE = 2e-5;

    /**
     * Sampling stops at the first standard error to pass, which favours those that came out small. Over 600 seeds
     * each, the real scatter of five designs was 1.07 to 1.15 times the plain estimate.
     */
    private static final double STOPPING_BIAS = 1.1;

    private final RiskQuery query;
    private final TotalLoad load;
    private final RiskMarks marks;
    private final List<SampleBlock> blocks = new ArrayList<>();
    private final NavigableMap<Double, Node> nodes = new TreeMap<>();

    /** One earthquake, with the weighted failures of each scrambling. */
    private static final class Node {
        private final Shaking shaking;
        private final double[] sums = new double[SCRAMBLINGS];

        Node(Shaking shaking) {
            this.shaking = shaking;
        }
    }

    ConditionalCurve(RiskQuery query, TotalLoad load) {
        this.query = query;
        this.load = load;
        marks = new RiskMarks(query.exposure());
        query.conditionalReturnPeriods().forEach(period -> addNode(Math.log(period)));
        addNode(marks.lowest());
        boolean complete = query.integrations().contains(Integration.COMPLETE);
        addNode(complete ? marks.highest() : Integration.binCentre(Integration.BINS));
        if (query.integrations().contains(Integration.PUBLISHED)) {
            IntStream.of(0, 14, 28, 40).forEach(bin -> addNodeUnlessCrowded(Integration.binCentre(bin)));
        }
        if (complete) {
            Arrays.stream(FIRST_NODES)
                    .forEach(x ->
                            addNodeUnlessCrowded(x + Math.log(query.exposure().lifetime())));
        }
    }

    private void addNodeUnlessCrowded(double logPeriod) {
        if (nodes.subMap(logPeriod - 0.6, logPeriod + 0.6).isEmpty()) {
            addNode(logPeriod);
        }
    }

    private void addNode(double logPeriod) {
        Node node = new Node(query.exposure().shakingAt(Math.exp(logPeriod)));
        blocks.forEach(block -> block.addFailures(node.shaking, load, node.sums));
        nodes.put(logPeriod, node);
    }

    void add(SampleBlock block) {
        blocks.add(block);
        nodes.values().forEach(node -> block.addFailures(node.shaking, load, node.sums));
    }

    int samples() {
        return blocks.size() * SamplePoints.BLOCK;
    }

    /** The nodes' earthquakes, weakest first. */
    List<Shaking> shakings() {
        return nodes.values().stream().map(node -> node.shaking).toList();
    }

    /** For each result that the query wants, roughly the weight that it gives to each node. */
    List<double[]> weightsOfEachResult() {
        double[] x = logPeriods();
        double lifetime = query.exposure().lifetime();
        List<double[]> results = new ArrayList<>();
        for (Integration integration : query.integrations()) {
            double[] weights = new double[x.length];
            Arrays.setAll(
                    weights,
                    i -> integration.probabilityBeyond(i == 0 ? x[i] : (x[i - 1] + x[i]) / 2, lifetime)
                            - (i + 1 == x.length ? 0 : integration.probabilityBeyond((x[i] + x[i + 1]) / 2, lifetime)));
            results.add(weights);
        }
        for (double period : query.conditionalReturnPeriods()) {
            double[] weights = new double[x.length];
            weights[Arrays.binarySearch(x, Math.log(period))] = 1;
            results.add(weights);
        }
        return results;
    }

    private double[] logPeriods() {
        return nodes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    List<Estimate> conditional() {
        List<Estimate> estimates = new ArrayList<>();
        for (double period : query.conditionalReturnPeriods()) {
            double[] sums = Objects.requireNonNull(nodes.get(Math.log(period))).sums;
            estimates.add(new Estimate(atMostCertain(mean(sums)), standardError(sums)));
        }
        return estimates;
    }

    /** The total probability of eq. 28 for each of the query's integrations. */
    List<LifetimeRisk> integrate() {
        return query.integrations().stream().map(this::integrate).toList();
    }

    private LifetimeRisk integrate(Integration integration) {
        while (true) {
            double[] x = logPeriods();
            List<Node> inOrder = List.copyOf(nodes.values());
            double[] strengths = new double[x.length];
            double[] probabilities = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                strengths[i] = inOrder.get(i).shaking.horizontal();
                probabilities[i] = mean(inOrder.get(i).sums);
            }
            HazardIntegral integral = new HazardIntegral(
                    query.exposure(), marks, integration, x, new RisingCurve(strengths, probabilities));
            double[] sums = new double[SCRAMBLINGS];
            for (int i = 0; i < x.length; i++) {
                for (int r = 0; r < SCRAMBLINGS && probabilities[i] > 0; r++) {
                    sums[r] += integral.partOfNode(i) * (inOrder.get(i).sums[r] / probabilities[i]);
                }
            }
            double error = standardError(sums);
            double tolerance = Math.max(0.5 * error, LEAST_TOLERANCE * integral.total());
            List<Double> wanted = integral.nodesToMeet(tolerance);
            if (wanted.isEmpty() || nodes.size() >= MAX_NODES) {
                double stated = integral.error() <= tolerance ? error : Math.hypot(error, integral.error());
                return new LifetimeRisk(
                        new Estimate(atMostCertain(integral.total()), stated), integral.beyondMarks(), marks);
            }
            wanted.forEach(this::addNode);
        }
    }

    /** Weights and rounding can leave a certain failure a little above or below 1. */
    private static double atMostCertain(double probability) {
        return probability > 1 - 1e-12 ? 1 : probability;
    }

    private double mean(double[] sums) {
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total / samples();
    }

    private double standardError(double[] sums) {
        // Measured from the first sum, so that equal sums give exactly 0.
        double first = 0;
        double second = 0;
        for (double sum : sums) {
            first += sum - sums[0];
            second += (sum - sums[0]) * (sum - sums[0]);
        }
        return STOPPING_BIAS
                * Math.sqrt(Math.max(0, second - first * first / SCRAMBLINGS) * SCRAMBLINGS / (SCRAMBLINGS - 1))
                / samples();
    }
}
