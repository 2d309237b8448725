package org.geobeta.benchmarks;

import java.util.concurrent.TimeUnit;
import org.geobeta.field.CirculantEmbedding;
import org.geobeta.field.Field;
import org.geobeta.field.FieldGenerator;
import org.geobeta.field.Grid;
import org.geobeta.field.LocalAverageSubdivision;
import org.geobeta.field.MarkovCorrelation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Seconds for one field of 128 by 128 cells of 0.15 m, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class FieldBenchmark {
    private static final Grid GRID = new Grid(128, 128, 0.15, 0.15);

    private final FieldGenerator isotropic = LocalAverageSubdivision.of(GRID, MarkovCorrelation.isotropic(5));
    private final FieldGenerator anisotropic = LocalAverageSubdivision.of(GRID, new MarkovCorrelation(20, 1));
    private final FieldGenerator exact = CirculantEmbedding.of(GRID, MarkovCorrelation.isotropic(5));
    private long seed;

    @Benchmark
    public Field subdivision() {
        return isotropic.sample(seed++);
    }

    @Benchmark
    public Field subdivisionAnisotropic() {
        return anisotropic.sample(seed++);
    }

    @Benchmark
    public Field circulant() {
        return exact.sample(seed++);
    }
}
