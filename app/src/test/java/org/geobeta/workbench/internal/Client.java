package org.geobeta.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.TextFile;
import org.geobeta.study.internal.text.TreeParser;

/** Talks to a test's own workbench as its page does. */
record Client(URI address) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Answer(int status, byte[] bytes) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        Node json() {
            assertThat(status).as(text()).isEqualTo(200);
            return TreeParser.parseJsonData(TextFile.of("answer", text())).orElseThrow();
        }

        String field(String name) {
            return json().text(name).orElseThrow();
        }
    }

    Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            HttpResponse<byte[]> response = HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Answer get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    Answer post(String path, Draft draft, String... headers) {
        return send("POST", path, Json.compact(draft.json()).getBytes(StandardCharsets.UTF_8), headers);
    }

    Answer upload(String name, byte[] content) {
        return send("POST", "api/files?name=" + name, content);
    }

    List<String> problems(Draft draft) {
        return post("api/check", draft).json().list("problems").stream()
                .map(problem -> problem.text("message").orElseThrow())
                .toList();
    }

    String start(Draft draft) {
        return post("api/runs", draft).field("id");
    }

    void await(String run, String state) {
        Patience.until(
                "the run is " + state,
                () -> get("api/runs/" + run).field("state").equals(state));
    }

    String finish(Draft draft) {
        String run = start(draft);
        await(run, "done");
        return run;
    }

    static Draft draft(String text) {
        return new Draft("study.yaml", text, "", Map.of());
    }
}
