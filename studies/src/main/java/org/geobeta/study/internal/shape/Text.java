package org.geobeta.study.internal.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geobeta.study.internal.text.Json;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Free text on one line, such as a name. */
public record Text(int longest) implements Shape<String> {
    @Override
    public Optional<Read<String>> read(Node node, Place place) {
        if (!(node instanceof Node.Scalar scalar) || scalar.text().isBlank()) {
            return place.refuse(node, "is not text", this, " Put text that holds brackets or a colon in quotes.");
        }
        String text = Words.oneLine(scalar.text());
        return text.length() > longest
                ? place.refuse(node, "is too long", this, "")
                : Optional.of(new Read<>(text, text));
    }

    @Override
    public String allowed() {
        return "text of up to " + longest + " characters";
    }

    @Override
    public Map<String, @Nullable Object> schema() {
        return Json.object("type", List.of("string", "number"), "maxLength", longest);
    }
}
