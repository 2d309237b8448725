package org.geobeta.study.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A study as a form edits it. Comments belong to the values beside them, so they follow an item that is moved.
 *
 * @param key empty for the root and for an item of a list
 * @param value the text of a single value: empty if it is left blank, and null for YAML's null
 * @param block whether the children were written on lines of their own
 */
public record Outline(
        String key, Type type, @Nullable String value, List<Outline> children, boolean block, Remarks remarks) {

    /** Each is named as the member of {@link #json()} that holds its content. */
    enum Type {
        VALUE,
        ITEMS,
        ENTRIES
    }

    /** Comments with their #. Among whole lines, empty text is an empty line. Only the root has any below. */
    record Remarks(List<String> above, String beside, List<String> below) {
        boolean isEmpty() {
            return beside.isEmpty() && above.stream().allMatch(String::isEmpty);
        }
    }

    /** The outline of a value without comments. */
    public static Outline of(Node node) {
        return of(node, "");
    }

    /** The outline of a value that was parsed from this text. */
    public static Outline of(Node node, String text) {
        Comments comments = new Comments(text);
        List<Outline> children = children(node, comments);
        return of("", node, children, true, new Remarks(List.of(), "", comments.before(Integer.MAX_VALUE)));
    }

    private static List<Outline> children(Node node, Comments comments) {
        List<Outline> children = new ArrayList<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> children.add(child(entry.key(), entry.at(), entry.value(), comments)));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> children.add(child("", item.at(), item, comments)));
        }
        return children;
    }

    private static Outline child(String key, Location at, Node node, Comments comments) {
        boolean block = lastLine(node) > at.line();
        List<String> above = comments.before(at.line());
        // In "- name: x  # why", the comment is the first key's.
        String beside = block && key.isEmpty() ? "" : comments.on(at.line());
        return of(key, node, children(node, comments), block, new Remarks(above, beside, List.of()));
    }

    private static Outline of(String key, Node node, List<Outline> children, boolean block, Remarks remarks) {
        return node instanceof Node.Scalar scalar
                ? new Outline(key, Type.VALUE, scalar.isNull() ? null : scalar.text(), children, false, remarks)
                : new Outline(
                        key, node instanceof Node.Mapping ? Type.ENTRIES : Type.ITEMS, "", children, block, remarks);
    }

    private static int lastLine(Node node) {
        if (node instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            return mapping.entries().get(mapping.entries().size() - 1).at().line();
        }
        return node instanceof Node.Sequence list && !list.items().isEmpty()
                ? list.items().get(list.items().size() - 1).at().line()
                : node.at().line();
    }

    /** An object with one of {@code value}, {@code items} and {@code entries}, and whatever else is not empty. */
    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = Json.object(
                "key",
                key,
                "block",
                block,
                "above",
                remarks.above(),
                "beside",
                remarks.beside(),
                "below",
                remarks.below());
        json.values().removeIf(List.of("", false, List.of())::contains);
        switch (type) {
            case VALUE -> json.put("value", value);
            case ITEMS -> json.put("items", children.stream().map(Outline::json).toList());
            case ENTRIES ->
                json.put("entries", children.stream().map(Outline::json).toList());
        }
        return json;
    }

    /** The inverse of {@link #json()}. Members that it does not know are the form's own, and are passed over. */
    public static Outline fromJson(Node json) {
        Type type = json.member("entries").isPresent()
                ? Type.ENTRIES
                : json.member("items").isPresent() ? Type.ITEMS : Type.VALUE;
        return new Outline(
                json.text("key").orElse(""),
                type,
                json.text("value").orElse(null),
                json.list(type == Type.ENTRIES ? "entries" : "items").stream()
                        .map(Outline::fromJson)
                        .toList(),
                json.text("block").equals(Optional.of("true")),
                new Remarks(lines(json, "above"), json.text("beside").orElse(""), lines(json, "below")));
    }

    private static List<String> lines(Node json, String name) {
        return json.list(name).stream()
                .map(line -> line instanceof Node.Scalar scalar ? scalar.text() : "")
                .toList();
    }
}
