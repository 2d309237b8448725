package org.geobeta.workbench.internal;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.geobeta.execution.Execution;
import org.geobeta.kinds.internal.Registry;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.internal.result.ResultData;
import org.geobeta.study.internal.run.CheckedStudy;
import org.geobeta.study.internal.run.StudyReader;
import org.geobeta.study.internal.text.Json;

/** Starting and stopping runs, and handing out their results. */
record RunRoutes(StudyRoutes studies, Runs runs, Execution execution, Consumer<Throwable> bugs) {

    void addTo(RoutesConfig routes) {
        routes.post("/api/runs", this::start);
        routes.get("/api/runs/{id}", this::state);
        routes.post("/api/runs/{id}/cancel", request -> runs.cancel(request.pathParam("id")));
        routes.delete("/api/runs/{id}", request -> runs.forget(request.pathParam("id")));
        routes.get(
                "/api/runs/{id}/report",
                request -> Exchange.report(request, ResultFiles.report(result(request, "id"))));
        routes.get("/api/runs/{id}/files/{name}", this::file);
        routes.get(
                "/api/runs/{id}/all",
                request -> Exchange.download(request, Bundle.ofRun(runs.get(request.pathParam("id")))));
        routes.get(
                "/api/runs/{id}/against/{kept}",
                request -> Exchange.answer(request, Comparison.of(result(request, "kept"), result(request, "id"))));
    }

    private void start(Context request) throws IOException {
        DraftFiles files = studies.draft(request);
        CheckedStudy<?> study = StudyReader.read(files.draft().file(), List.of(), Registry.KINDS, files.inputs());
        Run run = new Run(files, progress -> study.run(execution.withProgress(progress)), bugs);
        runs.start(run);
        Exchange.answer(request, run.json());
    }

    /** After a reload, the page asks for runs that may be long gone. That is no error. */
    private void state(Context request) {
        Exchange.answer(
                request,
                runs.find(request.pathParam("id")).map(Run::json).orElseGet(() -> Json.object("state", "gone")));
    }

    private void file(Context request) throws IOException {
        String name = request.pathParam("name");
        ResultFiles.Content content = ResultFiles.of(result(request, "id")).get(name);
        if (content == null) {
            throw new Refusal(HttpStatus.NOT_FOUND, "The result has no file " + name + ".");
        }
        Exchange.download(request, new Bundle.Download(name, content));
    }

    private ResultData result(Context request, String parameter) {
        return runs.get(request.pathParam(parameter)).result();
    }
}
