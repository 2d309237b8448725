package org.geobeta.footing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geobeta.probability.Estimate;

/**
 * The failures of one design in a simulation. A realisation fails in every earthquake beyond a critical one, so it
 * counts with their joint probability: the sum of eq. 28, taken realisation by realisation.
 */
final class FailureCount {
    private final RiskQuery query;
    private final ShakingScale scale;
    private final Shaking[] conditionalShakings;
    private final long[] conditionalFailures;

    /** By integration and mark: the probability of the earthquakes beyond the mark, and the sum of those that fail. */
    private final double[][] available;

    private final double[][] sums;
    private final double[] squares;

    FailureCount(RiskQuery query, ShakingScale scale) {
        this.query = query;
        this.scale = scale;
        conditionalShakings = query.conditionalReturnPeriods().stream()
                .map(query.exposure()::shakingAt)
                .toArray(Shaking[]::new);
        conditionalFailures = new long[conditionalShakings.length];
        RiskMarks marks = scale.marks();
        available = query.integrations().stream()
                .map(integration -> IntStream.range(0, marks.count())
                        .mapToDouble(mark -> integration.probabilityBeyond(
                                marks.at(mark), query.exposure().lifetime()))
                        .toArray())
                .toArray(double[][]::new);
        sums = new double[available.length][marks.count()];
        squares = new double[available.length];
    }

    void record(Resistance resistance, double load) {
        double critical = scale.failsBeyond(resistance, load);
        for (int i = 0; i < conditionalShakings.length; i++) {
            conditionalFailures[i] += resistance.under(conditionalShakings[i]) < load ? 1 : 0;
        }
        for (int i = 0; i < sums.length; i++) {
            double probability = query.integrations()
                    .get(i)
                    .probabilityBeyond(critical, query.exposure().lifetime());
            squares[i] += probability * probability;
            for (int mark = 0; mark < sums[i].length; mark++) {
                sums[i][mark] += Math.min(probability, available[i][mark]);
            }
        }
    }

    void add(FailureCount other) {
        Arrays.setAll(conditionalFailures, i -> conditionalFailures[i] + other.conditionalFailures[i]);
        for (int i = 0; i < sums.length; i++) {
            squares[i] += other.squares[i];
            for (int mark = 0; mark < sums[i].length; mark++) {
                sums[i][mark] += other.sums[i][mark];
            }
        }
    }

    FootingRisk toRisk(long realisations, boolean exact) {
        List<LifetimeRisk> lifetime = IntStream.range(0, sums.length)
                .mapToObj(i -> new LifetimeRisk(
                        mean(sums[i][RiskMarks.ALL], squares[i], available[i][RiskMarks.ALL], realisations, exact),
                        sums[i],
                        scale.marks()))
                .toList();
        List<Estimate> conditional = Arrays.stream(conditionalFailures)
                .mapToObj(failures -> mean((double) failures, (double) failures, 1, realisations, exact))
                .toList();
        return new FootingRisk(query, lifetime, conditional, realisations, true);
    }

    /**
     * The error allows for one outright failure that was not drawn. Without it, a run too short to meet weak soil
     * would report the risk of rare earthquakes alone, with a small error.
     */
    private static Estimate mean(double sum, double sumOfSquares, double outright, long count, boolean exact) {
        double scatter = Math.max(0, sumOfSquares - sum * sum / count);
        return new Estimate(Math.min(1, sum / count), exact ? 0 : Math.sqrt(scatter + outright * outright) / count);
    }
}
