package org.geobeta.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

    @Test
    void keepsOrderAndReportsRisingProgress() {
        List<Double> progress = new ArrayList<>();
        assertThat(Execution.onThreads(4)
                        .withProgress(progress::add)
                        .part(0.5, 1)
                        .map(ITEMS, i -> i))
                .isEqualTo(ITEMS);
        assertThat(progress).isSorted().allMatch(done -> done > 0.5).endsWith(1.0);
    }

    @Test
    void passesOnTheFirstFailureAndLeavesNoThread() {
        assertThatThrownBy(() -> Execution.onThreads(4).map(ITEMS, i -> 1 / (i - 50)))
                .isInstanceOf(ArithmeticException.class);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("geobeta-worker"));
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anInterruptCancels() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Execution.onThreads(3).map(ITEMS, i -> {
                    caller.interrupt();
                    while (true) {
                        Execution.stopIfCancelled();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
