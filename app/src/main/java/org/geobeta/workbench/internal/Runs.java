package org.geobeta.workbench.internal;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.geobeta.study.internal.text.Words;

/** The queue of runs, and the latest results. One runs at a time, because each uses every core. */
final class Runs implements AutoCloseable {
    static final String THREAD = "geobeta-run";

    private final Limits limits;
    private final ThreadPoolExecutor worker;

    /** In the order of last use, so a result that is kept for comparison stays. */
    private final Map<String, Run> byId = new LinkedHashMap<>(16, 0.75f, true);

    Runs(Limits limits) {
        this.limits = limits;
        worker = new ThreadPoolExecutor(
                1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(limits.waitingRuns()), task -> {
                    Thread thread = new Thread(task, THREAD);
                    thread.setDaemon(true);
                    return thread;
                });
    }

    synchronized void start(Run run) {
        try {
            worker.execute(run);
        } catch (RejectedExecutionException full) {
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "The queue is full, with " + Words.count(limits.waitingRuns(), "run")
                            + " waiting. Cancel one, or let one finish.");
        }
        List<Run> over = byId.values().stream().filter(Run::isOver).toList();
        over.stream().limit(Math.max(0, over.size() + 1 - limits.keptResults())).forEach(old -> byId.remove(old.id()));
        byId.put(run.id(), run);
    }

    synchronized Optional<Run> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    Run get(String id) {
        return find(id).orElseThrow(() ->
                new Refusal(HttpStatus.NOT_FOUND, "The workbench no longer holds this result. Run the study again."));
    }

    synchronized void cancel(String id) {
        find(id).ifPresent(run -> {
            run.cancel();
            worker.remove(run);
        });
    }

    synchronized void forget(String id) {
        cancel(id);
        byId.remove(id);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
