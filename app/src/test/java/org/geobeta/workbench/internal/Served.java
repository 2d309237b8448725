package org.geobeta.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.geobeta.execution.Execution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workbench of its own, with small limits, in a folder of its own. */
abstract class Served {
    private final List<Throwable> bugs = new CopyOnWriteArrayList<>();

    /** It holds the workbench's folder, and whatever must lie outside that. */
    @TempDir
    Path outside;

    Path folder;
    Workbench workbench;
    Client client;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectories(outside.resolve("work"));
        workbench = new Workbench(folder, 0, Execution.onThreads(2), bugs::add, new Limits(1, 3, 1, 3));
        client = new Client(workbench.address());
    }

    @AfterEach
    void stop() {
        workbench.close();
        assertThat(bugs).isEmpty();
    }
}
