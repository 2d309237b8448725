package org.geobeta.study.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds nodes from a parser's events, within limits that no real study comes near. */
final class TreeBuilder {
    static final int MAX_DEPTH = 32;

    private static final String MERGE_KEY = "<<";

    private record Open(
            boolean mapping, Location at, @Nullable String anchor, long valuesBefore, List<Node> children) {}

    private record Anchored(Node node, long values) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private @Nullable Node root;
    private long values;
    private final int maxValues;

    /** Values are counted with aliases expanded. */
    TreeBuilder(int maxValues) {
        this.maxValues = maxValues;
    }

    void start(boolean mapping, Location at, @Nullable String anchor) {
        if (open.size() == MAX_DEPTH) {
            throw at.refusal("", "values are nested more than " + MAX_DEPTH + " deep");
        }
        open.push(new Open(mapping, at, anchor, values, new ArrayList<>()));
    }

    void end() {
        Open done = open.pop();
        Node node = done.mapping() ? mapping(done) : new Node.Sequence(List.copyOf(done.children()), done.at());
        add(node, 1);
        remember(done.anchor(), node, values - done.valuesBefore());
    }

    void scalar(Node.Scalar scalar, @Nullable String anchor) {
        add(scalar, 1);
        remember(anchor, scalar, 1);
    }

    void alias(String anchor, Location at) {
        Anchored target = anchors.get(anchor);
        if (target == null) {
            throw at.refusal("", "the alias *" + anchor + " has no finished anchor &" + anchor + " before it");
        }
        add(target.node(), target.values());
    }

    Optional<Node> root() {
        return Optional.ofNullable(root);
    }

    private void remember(@Nullable String anchor, Node node, long size) {
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, size));
        }
    }

    private void add(Node node, long size) {
        values += size;
        if (values > maxValues) {
            throw node.at()
                    .refusal("", "the file holds more than " + maxValues + " values, counting what aliases repeat");
        }
        if (!open.isEmpty()) {
            open.element().children().add(node);
        } else if (root == null || root.isNull()) {
            root = node;
        } else if (!node.isNull()) {
            throw node.at().refusal("", "a second document starts here; a file holds one study");
        }
    }

    private static Node mapping(Open done) {
        List<Node.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        for (int i = 0; i < done.children().size(); i += 2) {
            Node value = done.children().get(i + 1);
            if (!(done.children().get(i) instanceof Node.Scalar key)) {
                throw done.children()
                        .get(i)
                        .at()
                        .refusal(
                                "",
                                "a key must be a word, not "
                                        + done.children().get(i).shown());
            }
            if (key.text().equals(MERGE_KEY) && !key.quoted()) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(new Node.Entry(key.text().strip(), key.at(), value));
            }
        }
        for (Node source : merged) {
            if (!(source instanceof Node.Mapping defaults)) {
                throw source.at().refusal(MERGE_KEY, "only a group of keys can be merged, not " + source.shown());
            }
            Set<String> own = entries.stream().map(Node.Entry::key).collect(Collectors.toSet());
            defaults.entries().stream()
                    .filter(entry -> !own.contains(entry.key()))
                    .forEach(entries::add);
        }
        return new Node.Mapping(List.copyOf(entries), done.at());
    }
}
