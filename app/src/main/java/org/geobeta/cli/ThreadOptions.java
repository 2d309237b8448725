package org.geobeta.cli;

import org.geobeta.execution.Execution;
import org.geobeta.study.internal.text.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many threads a command uses. */
final class ThreadOptions {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: all cores). Results do not depend on it.")
    private @Nullable Integer threads;

    Execution execution() {
        if (threads != null && (threads < 1 || threads > MOST)) {
            throw new Location("--threads " + threads, 0)
                    .refusal("", "this is out of range. Allowed: 1 to " + MOST + ".");
        }
        return threads == null ? Execution.onAllCores() : Execution.onThreads(threads);
    }
}
