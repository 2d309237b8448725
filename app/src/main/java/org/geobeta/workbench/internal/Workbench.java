package org.geobeta.workbench.internal;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jetty.server.NetworkConnector;
import org.geobeta.execution.Execution;
import org.geobeta.study.InputException;
import org.geobeta.study.internal.text.Json;

/** A running workbench. */
public final class Workbench implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final Uploads uploads;
    private final Runs runs;
    private final Javalin server;

    Workbench(Path directory, int port, Execution execution, Consumer<Throwable> bugs, Limits limits)
            throws IOException {
        Folder folder = new Folder(directory);
        Uploads files = new Uploads(limits);
        Runs queue = new Runs(limits);
        uploads = files;
        runs = queue;
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.routes.before(Guard::check);
            config.routes.get("/", request -> page(request, "index.html"));
            config.routes.get("/page/<name>", request -> page(request, request.pathParam("name")));
            StudyRoutes studies = new StudyRoutes(folder, files, limits);
            studies.addTo(config.routes);
            new FileRoutes(folder, files, limits).addTo(config.routes);
            new RunRoutes(studies, queue, execution, bugs).addTo(config.routes);
            explainFailures(config.routes, bugs);
        });
        try {
            server.start(HOST, port);
        } catch (JavalinBindException e) {
            close();
            throw (BindException) new BindException("it is in use, or reserved").initCause(e);
        }
    }

    /**
     * Starts to listen on this computer alone.
     *
     * @param folder the only one whose files may be read
     * @param port 0 for any free one
     * @param bugs hears of every failure that is not the user's
     * @throws BindException if the port cannot be had
     */
    public static Workbench start(Path folder, int port, Execution execution, Consumer<Throwable> bugs)
            throws IOException {
        return new Workbench(folder, port, execution, bugs, Limits.USUAL);
    }

    public URI address() {
        NetworkConnector socket =
                (NetworkConnector) server.jettyServer().server().getConnectors()[0];
        return URI.create("http://" + socket.getHost() + ":" + socket.getLocalPort() + "/");
    }

    /** Stops the server and its runs, and deletes the uploads. */
    @Override
    public void close() {
        runs.close();
        server.stop();
        uploads.close();
    }

    private static void page(Context request, String name) throws IOException {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        try (InputStream in =
                name.matches("([a-z]+/)?[a-z-]+\\.[a-z]+") ? Workbench.class.getResourceAsStream(name) : null) {
            if (in == null || type == null) {
                throw new Refusal(HttpStatus.NOT_FOUND, "There is no such page.");
            }
            request.contentType(type + "; charset=utf-8").result(in.readAllBytes());
        }
    }

    private static void explainFailures(RoutesConfig routes, Consumer<Throwable> bugs) {
        routes.exception(Refusal.class, (e, request) -> fail(request, e.status(), String.valueOf(e.getMessage())));
        routes.exception(
                InputException.class,
                (e, request) -> fail(request, HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage())));
        routes.exception(
                IOException.class,
                (e, request) -> fail(request, HttpStatus.BAD_REQUEST, "The transfer broke off: " + e.getMessage()));
        routes.exception(Exception.class, (e, request) -> {
            bugs.accept(e);
            fail(request, HttpStatus.INTERNAL_SERVER_ERROR, bug(e));
        });
    }

    private static void fail(Context request, HttpStatus status, String message) {
        Exchange.answer(request.status(status), Json.object("error", message));
    }

    static String bug(Throwable e) {
        return "This is a bug in geobeta. Please report it with the study and the lines in the terminal. (" + e + ")";
    }
}
