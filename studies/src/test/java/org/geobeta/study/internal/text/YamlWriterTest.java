package org.geobeta.study.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.geobeta.kinds.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study comes back from a form as it went in. */
class YamlWriterTest {
    private static Node parse(String text) {
        return TreeParser.parse(TextFile.of("study", text)).orElseThrow();
    }

    private static String write(Object json) {
        return YamlWriter.write(Outline.fromJson(TreeParser.parseJsonData(TextFile.of("form", Json.compact(json)))
                .orElseThrow()));
    }

    private static String throughForm(String text) {
        return write(Outline.of(parse(text), text).json());
    }

    private static Object meaning(Node node) {
        if (node instanceof Node.Mapping group) {
            return group.entries().stream()
                    .map(entry -> Map.entry(entry.key(), meaning(entry.value())))
                    .toList();
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(YamlWriterTest::meaning).toList();
        }
        return node.isNull() ? false : ((Node.Scalar) node).text();
    }

    private static List<String> comments(String text) {
        return text.lines()
                .filter(line -> line.contains("#"))
                .map(line -> line.substring(line.indexOf('#')))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.geobeta.kinds.Studies#kinds")
    void anExampleKeepsItsValuesAndComments(String kind) {
        String example = Studies.example(kind);
        String written = throughForm(example);
        assertThat(meaning(parse(written))).isEqualTo(meaning(parse(example)));
        assertThat(comments(written)).isNotEmpty().isEqualTo(comments(example));
        assertThat(throughForm(written)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: &x {b: 1, c: [2, null]}\nd: {<<: *x, b: 3}\n",
                "a:\n  - - 1\n    - {b: 2}\n  - []\n  - {}\n",
                "a:\n  - # one\n    b: 1\n  # two\n  - b: 2   # three\n    c: [1,   # four\n      2]\n# five\n",
                "a: |\n  x # y\n\n  z\nb: 'null'\nc:\n",
                "{\"a\": [1, 2,], // remark\n \"b\": {\"c\": \"# d\"}}"
            })
    void otherSpellingsKeepTheirMeaning(String text) {
        assertThat(meaning(parse(throughForm(text)))).isEqualTo(meaning(parse(text)));
    }

    @Test
    void aHashInAValueIsNoComment() {
        assertThat(throughForm("title: \"𝜑 #1\" # why\nb: x#y\n"))
                .isEqualToIgnoringWhitespace("title: \"𝜑 #1\" # why\nb: \"x#y\"\n");
    }

    @Test
    void aBlankFieldIsLeftOutButItsCommentIsNot() {
        assertThat(write(Map.of(
                        "entries",
                        List.of(
                                Map.of("key", "a", "value", ""),
                                Map.of("key", "b", "value", " ", "beside", "# why"),
                                Map.of("key", "c", "value", "1")))))
                .isEqualToIgnoringWhitespace("b: # why\nc: 1\n");
    }

    @Provide
    Arbitrary<String> typed() {
        return Arbitraries.of(
                        "a",
                        "0",
                        ",",
                        ":",
                        " ",
                        "#",
                        "-",
                        "...",
                        "'",
                        "\"",
                        "\\",
                        "[",
                        "}",
                        "%",
                        "*",
                        "&",
                        "!",
                        "|",
                        "<<",
                        "null",
                        "~",
                        "\n",
                        "\t",
                        "\u0085",
                        "\u007f",
                        "\u2028",
                        "é",
                        "𝜑",
                        "?",
                        "@",
                        "`",
                        "</script>")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(parts -> String.join("", parts))
                .filter(text -> !text.isBlank());
    }

    @Property
    void whateverIsTypedStaysOneValue(@ForAll("typed") String text) {
        Map<String, String> value = Map.of("value", text);
        Node read = parse(write(Map.of(
                "entries",
                List.of(Map.of("key", "a", "value", text), Map.of("key", text, "items", List.of(value, value))))));
        assertThat(meaning(read))
                .isEqualTo(List.of(Map.entry("a", text), Map.entry(text.strip(), List.of(text, text))));
    }
}
