package org.geobeta.data.internal.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.geobeta.study.internal.text.Node;
import org.geobeta.study.internal.text.TreeParser;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A value in a JSON data file, or the lack of one. Asking a missing value for a part gives a missing value. */
public final class JsonValue {
    private final @Nullable Node node;
    private final Source source;
    private final int line;

    private JsonValue(@Nullable Node node, Source source, int line) {
        this.node = node == null || node.isNull() ? null : node;
        this.source = source;
        this.line = node == null ? line : node.at().line();
    }

    public static JsonValue parse(Source source) {
        return new JsonValue(TreeParser.parseJsonData(source.text()).orElse(null), source, 0);
    }

    public boolean isPresent() {
        return node != null;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public int line() {
        return line;
    }

    /** The member under the first of these keys that is there, in any letter case. */
    public JsonValue get(String... keys) {
        for (String key : keys) {
            for (Node.Entry entry : entries()) {
                if (entry.key().equalsIgnoreCase(key) && !entry.value().isNull()) {
                    return new JsonValue(entry.value(), source, line);
                }
            }
        }
        return new JsonValue(null, source, line);
    }

    /** This value, or the other if this one is missing. */
    public JsonValue or(JsonValue other) {
        return isPresent() ? this : other;
    }

    private List<Node.Entry> entries() {
        return node instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    }

    public Map<String, JsonValue> members() {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        for (Node.Entry entry : entries()) {
            if (members.put(entry.key(), new JsonValue(entry.value(), source, line)) != null) {
                throw source.refusal(entry.at().line(), "the key " + Words.quoted(entry.key()) + " is repeated.");
            }
        }
        return members;
    }

    /** A list's items. Any other value that is present is its own only item. */
    public List<JsonValue> items() {
        return node instanceof Node.Sequence list
                ? list.items().stream()
                        .map(item -> new JsonValue(item, source, line))
                        .toList()
                : isPresent() ? List.of(this) : List.of();
    }

    /** Empty unless it is text or a number. */
    public String text() {
        return node instanceof Node.Scalar scalar ? Words.oneLine(scalar.text()) : "";
    }

    /** Empty if it is missing. Anything else but a number is refused. */
    public OptionalDouble number() {
        if (node != null && !(node instanceof Node.Scalar)) {
            throw source.refusal(line, node.shown() + " stands where a number should.");
        }
        return node instanceof Node.Scalar scalar
                ? OptionalDouble.of(source.number(scalar.text(), line))
                : OptionalDouble.empty();
    }
}
