package org.geobeta.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.Words;
import org.geobeta.workbench.internal.Workbench;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Start the workbench, to be used in a browser on this computer.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    /** A browser keeps its drafts by port, so the usual one is the same every time. */
    private static final int USUAL_PORT = 8475;

    private static final int LAST_PORT = 65_535;

    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on; 0 is any free one (default: " + USUAL_PORT + ", if it is free).")
    private @Nullable Integer port;

    @Mixin
    private final ThreadOptions threadOptions = new ThreadOptions();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Workbench workbench = start(port == null ? USUAL_PORT : port);
        Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
        terminal.out().println("The workbench is at " + workbench.address());
        terminal.out().println("Open that address in a browser. Ctrl+C here stops it.");
        terminal.out().flush();
        new CountDownLatch(1).await();
        return Main.DONE;
    }

    private Workbench start(int wanted) {
        Location option = new Location("--port " + wanted, 0);
        if (wanted < 0 || wanted > LAST_PORT) {
            throw option.refusal("", "this is out of range. Allowed: 0 to " + LAST_PORT + ".");
        }
        try {
            return Workbench.start(
                    Path.of(""), wanted, threadOptions.execution(), bug -> Main.reportBug(bug, terminal));
        } catch (BindException e) {
            if (port != null || wanted == 0) {
                throw option.refusal("", "this port cannot be had: " + e.getMessage() + ". Choose another.");
            }
            terminal.err()
                    .println("Port " + wanted + " is in use. Drafts that a browser kept there do not show on another.");
            return start(0);
        } catch (IOException e) {
            throw new Location("geobeta serve", 0).refusal("", "cannot start: " + Words.cause(e) + ".");
        }
    }
}
