package org.geobeta.study.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an outline as people write studies: short groups on one line, and comments where they were. */
public final class YamlWriter {
    private static final int WIDTH = 120;
    private static final int COMMENT_COLUMN = 33;
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?:null|Null|NULL)$)-?[\\p{L}\\d_.+(][\\p{L}\\d_.+()*/^%°<>=' -]*+(?<! )");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{Cc}\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]");

    private final StringBuilder out = new StringBuilder();

    private YamlWriter() {}

    /** The root is a group of keys. A key that is left blank is left out. */
    public static String write(Outline root) {
        YamlWriter writer = new YamlWriter();
        writer.children(root, "", "");
        writer.comments(root.remarks().below(), "");
        return writer.out.toString();
    }

    /** The first child's line starts with {@code lead}, which may hold the dash of the item that they are in. */
    private void children(Outline parent, String lead, String indent) {
        String start = lead;
        for (Outline child : written(parent)) {
            comments(child.remarks().above(), start.replaceFirst("-.*", ""));
            boolean item = parent.type() == Outline.Type.ITEMS;
            String head = start + (item ? "-" : scalar(child.key()) + ":");
            if (fitsOneLine(child, head.length())) {
                line(
                        head + (!item && isBlank(child) ? "" : " " + flow(child)),
                        child.remarks().beside());
            } else if (item && child.remarks().beside().isEmpty()) {
                children(child, head + " ", indent + "  ");
            } else {
                line(head, child.remarks().beside());
                children(child, indent + "  ", indent + "  ");
            }
            start = indent;
        }
    }

    private static List<Outline> written(Outline parent) {
        return parent.children().stream()
                .filter(child -> parent.type() == Outline.Type.ITEMS
                        || !isBlank(child)
                        || !child.remarks().isEmpty())
                .toList();
    }

    private static boolean isBlank(Outline node) {
        return node.type() == Outline.Type.VALUE
                && node.value() != null
                && node.value().isBlank();
    }

    private static boolean fitsOneLine(Outline node, int used) {
        if (written(node).isEmpty()) {
            return true;
        }
        boolean values = node.type() == Outline.Type.ITEMS
                && node.children().stream().allMatch(item -> item.type() == Outline.Type.VALUE);
        return !holdsLines(node)
                && (values || (!node.block() && used + flow(node).length() < WIDTH));
    }

    private static boolean holdsLines(Outline node) {
        return node.children().stream().anyMatch(child -> !child.remarks().isEmpty() || holdsLines(child));
    }

    private static String flow(Outline node) {
        return switch (node.type()) {
            case VALUE -> node.value() == null ? "null" : scalar(node.value());
            case ITEMS -> written(node).stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
            case ENTRIES ->
                written(node).stream()
                        .map(entry -> scalar(entry.key()) + ": " + flow(entry))
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !text.startsWith("...")) {
            return text;
        }
        return '"' + ESCAPED.matcher(text).replaceAll(found -> Matcher.quoteReplacement(escape(found.group()))) + '"';
    }

    private static String escape(String character) {
        return "\"\\".contains(character)
                ? "\\" + character
                : String.format(Locale.ROOT, "\\u%04x", (int) character.charAt(0));
    }

    private void line(String text, String comment) {
        out.append(text);
        if (!comment.isEmpty()) {
            out.append(" ".repeat(Math.max(3, COMMENT_COLUMN - text.length()))).append(comment(comment));
        }
        out.append('\n');
    }

    private void comments(List<String> lines, String indent) {
        lines.forEach(
                line -> out.append(line.isEmpty() ? "" : indent + comment(line)).append('\n'));
    }

    private static String comment(String text) {
        return (text.startsWith("#") ? "" : "# ") + Words.oneLine(text);
    }
}
