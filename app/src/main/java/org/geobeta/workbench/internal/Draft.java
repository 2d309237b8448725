package org.geobeta.workbench.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A study as the page holds it. The server keeps none, so each request brings the whole.
 *
 * @param name the name of its file
 * @param base the subfolder that its paths start from
 * @param attached the ids of its uploads, by the path under which it names them; empty for one that is awaited
 */
record Draft(String name, String text, String base, Map<String, String> attached) {

    static Draft fromJson(Node json) {
        Map<String, String> attached = new LinkedHashMap<>();
        json.list("attached")
                .forEach(file -> attached.put(
                        file.text("path").orElse(""), file.text("id").orElse("")));
        return new Draft(
                Uploads.safeName(json.text("name").orElse("study.yaml")),
                json.text("text").orElse(""),
                json.text("base").orElse(""),
                attached);
    }

    Map<String, @Nullable Object> json() {
        return Json.object(
                "name", name,
                "text", text,
                "base", base,
                "attached",
                        attached.entrySet().stream()
                                .map(file -> Json.object("path", file.getKey(), "id", file.getValue()))
                                .toList());
    }

    TextFile file() {
        return TextFile.of(name, text);
    }

    String stem() {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
