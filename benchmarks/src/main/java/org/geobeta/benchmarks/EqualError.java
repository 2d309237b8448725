package org.geobeta.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geobeta.execution.Execution;
import org.geobeta.field.MarkovCorrelation;
import org.geobeta.footing.Boring;
import org.geobeta.footing.Design;
import org.geobeta.footing.FastEstimator;
import org.geobeta.footing.FieldMethod;
import org.geobeta.footing.Footing;
import org.geobeta.footing.FootingModel;
import org.geobeta.footing.Integration;
import org.geobeta.footing.Load;
import org.geobeta.footing.RiskEstimator;
import org.geobeta.footing.RiskQuery;
import org.geobeta.footing.SeismicExposure;
import org.geobeta.footing.Shaking;
import org.geobeta.footing.SimulationEstimator;
import org.geobeta.footing.Soil;
import org.geobeta.hazard.LogPolynomialHazard;
import org.geobeta.probability.BoundedTanh;
import org.geobeta.probability.Estimate;
import org.geobeta.probability.Lognormal;

/**
 * What each estimator costs for a 1% error at p_f near 1e-3: Halifax without seismic design, at a factor of 0.32.
 * Error falls with the root of the cost in simulation, so its cost is scaled. It prints a JSON object.
 */
public final class EqualError {
    private static final FootingModel MODEL = new FootingModel(
            new Soil(Lognormal.of(70, 0.3), new BoundedTanh(10, 30, 3), 15, MarkovCorrelation.isotropic(5)),
            new Boring(5, 5),
            0.15,
            new Load(Lognormal.of(200, 0.3), 200 / 0.9, 1),
            new Load(Lognormal.of(600, 0.15), 600 / 1.05, 1.25),
            Footing.SURFACE_STRIP);
    private static final RiskQuery QUERY = RiskQuery.of(
            SeismicExposure.of(LogPolynomialHazard.of(List.of(0.0952190, -0.0398830, 0.0045917), null), 75),
            new Design(Shaking.NONE, 0.32),
            Integration.COMPLETE);
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private static final int SEEDS = 300;
    private static final int REALISATIONS = 100_000;

    private EqualError() {}

    public static void main(String[] args) {
        fast(0);
        simulate(20_000);
        double start = cpuSeconds();
        double[] estimates = fast(SEEDS);
        double fastSeconds = (cpuSeconds() - start) / SEEDS;
        double mean = Arrays.stream(estimates).average().orElseThrow();
        // The real scatter over seeds, not the stated error.
        double fastError = Math.sqrt(Arrays.stream(estimates)
                                .map(pf -> (pf - mean) * (pf - mean))
                                .sum()
                        / (SEEDS - 1))
                / mean;
        start = cpuSeconds();
        Estimate simulated = simulate(REALISATIONS);
        double simulationSeconds = cpuSeconds() - start;
        System.out.printf(
                Locale.ROOT,
                "{\"pf\": %g, \"fast_seconds\": %g, \"fast_error\": %g, \"simulation_seconds\": %g, \"simulation_error\": %g}%n",
                mean,
                fastSeconds,
                fastError,
                simulationSeconds,
                simulated.standardError() / mean);
    }

    /** Each estimate pays for its own tables. */
    private static double[] fast(int firstSeed) {
        return IntStream.range(firstSeed, firstSeed + SEEDS)
                .mapToDouble(
                        seed -> estimate(FastEstimator.of(MODEL, 0.01, seed)).value())
                .toArray();
    }

    private static Estimate simulate(int realisations) {
        return estimate(SimulationEstimator.of(MODEL, realisations, FieldMethod.SUBDIVISION, 1));
    }

    private static Estimate estimate(RiskEstimator estimator) {
        return estimator
                .estimate(List.of(QUERY), Execution.onThreads(1))
                .get(0)
                .lifetime(Integration.COMPLETE)
                .probability();
    }

    private static double cpuSeconds() {
        return CLOCK.getCurrentThreadCpuTime() / 1e9;
    }
}
