package org.geobeta.reliability;

import org.geobeta.execution.Execution;
import org.geobeta.internal.Require;
import org.geobeta.internal.Streams;

/** What an {@link Analysis} was told. */
record Settings(
        ReliabilityMethod method,
        double precision,
        long seed,
        long maxEvaluations,
        int maxIterations,
        int starts,
        Execution execution) {
    // The random streams of an analysis.
    static final int SEARCH_STREAM = 0;
    static final int PILOT_STREAM = 1;
    static final int PLAIN_STREAM = 2;
    static final int IMPORTANCE_STREAM = 3;
    static final int SUBSET_STREAM = 4;

    Settings {
        Require.between("precision", precision, 1e-5, 0.5);
        Require.between("the limit on evaluations", (double) maxEvaluations, 100, 1e12);
        Require.positive("the limit on iterations", maxIterations);
        Require.positive("the number of starts", starts);
    }

    long stream(int which) {
        return Streams.derive(seed, which);
    }
}
