package org.geobeta.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One parallel pass over a list. The first failure stops the others, and no thread outlives the call. */
final class ParallelMap<T, R> {
    private final List<T> items;
    private final Function<? super T, ? extends R> task;
    private final DoubleConsumer progress;
    private final AtomicReferenceArray<R> answers;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final List<Thread> helpers = new ArrayList<>();
    private int finished;

    ParallelMap(List<T> items, Function<? super T, ? extends R> task, DoubleConsumer progress) {
        this.items = items;
        this.task = task;
        this.progress = progress;
        answers = new AtomicReferenceArray<>(items.size());
    }

    List<R> run(int threads) {
        for (int i = 1; i < Math.min(threads, items.size()); i++) {
            Thread helper = new Thread(this::work, "geobeta-worker-" + i);
            helper.setDaemon(true);
            helpers.add(helper);
        }
        helpers.forEach(Thread::start);
        work();
        awaitHelpers();
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return IntStream.range(0, items.size()).mapToObj(answers::get).toList();
    }

    private void work() {
        try {
            for (int i = next.getAndIncrement();
                    i < items.size() && failure.get() == null;
                    i = next.getAndIncrement()) {
                Execution.stopIfCancelled();
                answers.set(i, task.apply(items.get(i)));
                countFinished();
            }
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
        }
    }

    private synchronized void countFinished() {
        finished++;
        progress.accept((double) finished / items.size());
    }

    private void fail(Throwable thrown) {
        if (failure.compareAndSet(null, thrown)) {
            helpers.forEach(Thread::interrupt);
        }
    }

    private void awaitHelpers() {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    fail(new CancellationException("The calculation was cancelled"));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
