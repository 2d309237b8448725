package org.geobeta.footing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geobeta.execution.Execution;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.internal.TotalLoad;

/** Samples one footing's risk, shifted toward failure, until each probability is precise. */
final class PreciseRisk {
    private static final int FIRST_SAMPLES = 1 << 9;

    /** A standard error from 16 scramblings is itself uncertain, so sampling aims this much lower than it must. */
    private static final double MARGIN = 0.9;

    /** The footings of one block, from their coordinates by variable and sample. */
    @FunctionalInterface
    interface Footings {
        Resistance[] at(double[][] coordinates, int block);
    }

    private final RiskQuery query;
    private final ConditionalCurve curve;
    private final List<DesignPointSearch.Point> designPoints;

    /** The function gives roughly the footing at some coordinates. It only guides the sampling. */
    PreciseRisk(RiskQuery query, TotalLoad load, Function<double[], Resistance> typical) {
        this.query = query;
        curve = new ConditionalCurve(query, load);
        designPoints = new DesignPointSearch(typical, load).along(curve.shakings());
    }

    /** The least of the probabilities that the query wants, to first order. */
    double roughProbability() {
        return curve.weightsOfEachResult().stream()
                .mapToDouble(weights -> IntStream.range(0, weights.length)
                        .mapToDouble(
                                node -> weights[node] * designPoints.get(node).probability())
                        .sum())
                .min()
                .orElseThrow();
    }

    FootingRisk sample(SamplePoints points, Footings footings, double precision) {
        Proposal proposal = Proposal.toward(designPoints, curve.weightsOfEachResult());
        for (int count = FIRST_SAMPLES; ; count *= 2) {
            for (int block = curve.samples() / SamplePoints.BLOCK; block < count / SamplePoints.BLOCK; block++) {
                Execution.stopIfCancelled();
                double[][] coordinates = new double[SoilSampler.COORDINATES][SamplePoints.BLOCK];
                double[] weights = proposal.place(points.block(block), coordinates);
                curve.add(new SampleBlock(footings.at(coordinates, block), weights));
            }
            List<LifetimeRisk> lifetime = curve.integrate();
            List<Estimate> conditional = curve.conditional();
            List<Estimate> all = Stream.concat(lifetime.stream().map(LifetimeRisk::probability), conditional.stream())
                    .toList();
            if (count == FastEstimator.MAX_SAMPLES || reach(all, MARGIN * precision)) {
                return new FootingRisk(query, lifetime, conditional, count, reach(all, precision));
            }
        }
    }

    private static boolean reach(List<Estimate> estimates, double precision) {
        return estimates.stream()
                .allMatch(estimate -> estimate.standardError()
                        <= precision * Math.max(estimate.value(), FastEstimator.SMALLEST_PROBABILITY));
    }
}
