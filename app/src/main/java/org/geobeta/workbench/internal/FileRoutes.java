package org.geobeta.workbench.internal;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geobeta.data.internal.Inspection;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.InputException;
import org.geobeta.study.Problem;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.shape.Form;
import org.geobeta.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** Taking in files, and showing how a data file is read. */
record FileRoutes(Folder folder, Uploads uploads, Limits limits) {
    private static final int MOST_PLACES = 5000;

    void addTo(RoutesConfig routes) {
        routes.post("/api/files", this::upload);
        routes.get("/api/files/{id}", this::findings);
        routes.get("/api/files/{id}/report", request -> Exchange.report(request, ResultFiles.report(inspect(request))));
    }

    /** The form of what a user may say about a file. */
    static Map<String, @Nullable Object> options() {
        return Form.of(Inspection.OPTIONS);
    }

    private void upload(Context request) throws IOException {
        String name = Uploads.safeName(Exchange.parameter(request, "name"));
        byte[] bytes = limits.read(request.bodyInputStream(), 0, name);
        Exchange.answer(
                request,
                Opener.opens(name, bytes)
                        ? Json.object(
                                "draft",
                                new Opener(folder, uploads, limits)
                                        .uploaded(name, bytes)
                                        .json())
                        : Json.object("name", name, "id", uploads.add(name, bytes)));
    }

    private void findings(Context request) {
        try {
            ResultData result = inspect(request);
            List<Map<String, @Nullable Object>> sites =
                    result.tableNames().contains("sites") ? result.rows("sites") : List.of();
            List<String> places = distinct(sites, "site");
            Exchange.answer(
                    request,
                    Json.object(
                            "problems", List.of(),
                            "options", Inspection.optionsFor(result),
                            "places", places.subList(0, Math.min(places.size(), MOST_PLACES)),
                            // Where each place has its own class, there is nothing to choose.
                            "classes", places.size() < sites.size() ? distinct(sites, "site_class") : List.of()));
        } catch (InputException e) {
            Exchange.answer(
                    request,
                    Json.object(
                            "problems",
                            e.problems().stream().map(FileRoutes::sentence).toList()));
        }
    }

    private static List<String> distinct(List<Map<String, @Nullable Object>> rows, String column) {
        return rows.stream()
                .map(row -> String.valueOf(row.get(column)))
                .distinct()
                .toList();
    }

    private static String sentence(Problem problem) {
        return (problem.line() > 0 ? "Line " + problem.line() + ": " : "")
                + (problem.key().isEmpty() ? "" : problem.key() + ": ")
                + problem.message();
    }

    private ResultData inspect(Context request) {
        Path file = uploads.find(request.pathParam("id"))
                .orElseThrow(() -> new Refusal(
                        HttpStatus.NOT_FOUND, "The workbench no longer holds this file. Drop it on the page again."));
        return Inspection.of(file, request.queryParams("set"));
    }
}
