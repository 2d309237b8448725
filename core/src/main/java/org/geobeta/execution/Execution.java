package org.geobeta.execution;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.geobeta.internal.Require;

/**
 * How a calculation runs: on how many threads, and who hears of its progress. It never changes a result. Interrupting
 * the calling thread stops the work with a {@link CancellationException}.
 */
public final class Execution {
    private final int threads;
    private final DoubleConsumer progress;

    private Execution(int threads, DoubleConsumer progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Uses at most this many threads, the calling one included. */
    public static Execution onThreads(int threads) {
        Require.positive("threads", threads);
        return new Execution(threads, done -> {});
    }

    /** Uses one thread for each processor. */
    public static Execution onAllCores() {
        return onThreads(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /** Tells the listener the share of the work done, from 0 to 1. Calls come from any thread, one at a time. */
    public Execution withProgress(DoubleConsumer listener) {
        return new Execution(threads, listener);
    }

    /** The same threads for a step that spans the given shares of this execution's progress. */
    public Execution part(double from, double to) {
        return new Execution(threads, done -> progress.accept(from + (to - from) * done));
    }

    /** Tells the listener that this share of the work is done. */
    public void report(double done) {
        progress.accept(done);
    }

    /** Throws if the current thread was interrupted. Long tasks call this now and then. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calculation was cancelled");
        }
    }

    /** Applies the task to every item in parallel, and returns the answers in the items' order. */
    public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
        return new ParallelMap<T, R>(items, task, progress).run(threads);
    }
}
