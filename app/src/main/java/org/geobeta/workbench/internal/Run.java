package org.geobeta.workbench.internal;

import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.InputException;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** One calculation, from the queue to its result. It counts as cancelled only once its threads have stopped. */
final class Run implements Runnable {
    private enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    private final String id = UUID.randomUUID().toString();
    private final DraftFiles files;
    private final Function<DoubleConsumer, ResultData> work;
    private final Consumer<Throwable> bugs;
    private volatile double progress;
    private State state = State.WAITING;
    private @Nullable Thread thread;
    private @Nullable ResultData result;
    private String error = "";
    private long started;
    private long ended;

    /** The work is given a listener for its progress. */
    Run(DraftFiles files, Function<DoubleConsumer, ResultData> work, Consumer<Throwable> bugs) {
        this.files = files;
        this.work = work;
        this.bugs = bugs;
    }

    String id() {
        return id;
    }

    DraftFiles files() {
        return files;
    }

    @Override
    public void run() {
        if (!begin()) {
            return;
        }
        try {
            end(State.DONE, work.apply(done -> progress = done), "");
        } catch (CancellationException e) {
            end(State.CANCELLED, null, "");
        } catch (InputException e) {
            end(State.FAILED, null, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            end(State.FAILED, null, "geobeta ran out of memory. Split the sweep, or start it with JAVA_OPTS=-Xmx8g.");
        } catch (RuntimeException | Error e) {
            bugs.accept(e);
            end(State.FAILED, null, Workbench.bug(e));
        }
    }

    private synchronized boolean begin() {
        if (state != State.WAITING) {
            return false;
        }
        state = State.RUNNING;
        thread = Thread.currentThread();
        started = System.nanoTime();
        return true;
    }

    private synchronized void end(State outcome, @Nullable ResultData data, String message) {
        // This also clears the flag, which the next run on this thread would take for its own.
        boolean cancelled = Thread.interrupted();
        state = cancelled ? State.CANCELLED : outcome;
        result = cancelled ? null : data;
        error = message;
        thread = null;
        ended = System.nanoTime();
    }

    synchronized void cancel() {
        if (state == State.WAITING) {
            state = State.CANCELLED;
        } else if (thread != null) {
            thread.interrupt();
        }
    }

    synchronized boolean isOver() {
        return state != State.WAITING && state != State.RUNNING;
    }

    synchronized ResultData result() {
        if (result == null) {
            throw new Refusal(HttpStatus.CONFLICT, "This run has no result.");
        }
        return result;
    }

    synchronized Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = Json.object(
                "id",
                id,
                "state",
                state.name().toLowerCase(Locale.ROOT),
                "progress",
                progress,
                "seconds",
                ((state == State.RUNNING ? System.nanoTime() : ended) - started) / 1e9,
                "fingerprint",
                Check.fingerprint(files),
                "error",
                error);
        if (result != null) {
            json.put(
                    "tables",
                    result.tables().stream()
                            .filter(table -> !table.rows().isEmpty())
                            .map(table ->
                                    Json.object("file", ResultFiles.csvName(table.name()), "title", table.title()))
                            .toList());
        }
        return json;
    }
}
