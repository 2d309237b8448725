package org.geobeta.workbench.internal;

import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.internal.text.FileBytes;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.TreeParser;
import org.jspecify.annotations.Nullable;

/** Reads the page's requests, and writes the answers. */
final class Exchange {
    private Exchange() {}

    static Node json(Context request, Limits limits) throws IOException {
        byte[] body = limits.read(request.bodyInputStream(), 0, "The request");
        return TreeParser.parseJsonData(FileBytes.of("the request", body).text(StandardCharsets.UTF_8))
                .filter(Node.Mapping.class::isInstance)
                .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST, "The request must be a JSON object."));
    }

    static String parameter(Context request, String name) {
        String value = request.queryParam(name);
        if (value == null) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The request lacks the parameter " + name + ".");
        }
        return value;
    }

    static void answer(Context request, @Nullable Object value) {
        request.contentType(ContentType.JSON).result(Json.compact(value).getBytes(StandardCharsets.UTF_8));
    }

    /** The content is made before any of it is sent, so a file arrives whole or not at all. */
    static void download(Context request, Bundle.Download file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        file.content().writeTo(bytes);
        String name = URLEncoder.encode(file.name(), StandardCharsets.UTF_8).replace("+", "%20");
        request.header("Content-Disposition", "attachment; filename*=UTF-8''" + name);
        request.contentType(ContentType.OCTET_STREAM).result(bytes.toByteArray());
    }

    /** A report as a page. It brings a policy of its own, which allows its inline scripts and no network. */
    static void report(Context request, ResultFiles.Content report) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.writeTo(bytes);
        request.header(Guard.POLICY, "frame-ancestors 'self'");
        request.contentType("text/html; charset=utf-8").result(bytes.toByteArray());
    }
}
