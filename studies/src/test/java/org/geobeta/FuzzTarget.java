package org.geobeta;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geobeta.data.DataFiles;
import org.geobeta.kinds.Studies;
import org.geobeta.study.InputException;
import org.geobeta.study.Problem;

/** What {@code studies/fuzz} hands to Jazzer. Any input must give a result or a clear refusal. */
final class FuzzTarget {
    private static final String PARSER = System.getProperty("geobeta.fuzz");

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            switch (PARSER) {
                case "study" -> Studies.parse("study.yaml", text).warnings();
                case "formula" -> Studies.parse("study.yaml", studyOf(text)).warnings();
                case "data" ->
                    DataFiles.inspect(Files.write(Path.of("input"), input)).writeJson(Writer.nullWriter());
                default -> throw new IllegalArgumentException(PARSER + " is not study, formula or data");
            }
        } catch (InputException refusal) {
            if (refusal.problems().isEmpty() || refusal.problems().stream().anyMatch(each -> unclear(each, text))) {
                throw new AssertionError("an unclear refusal", refusal);
            }
        }
    }

    private static String studyOf(String formula) {
        return """
                geobeta: 1
                kind: reliability
                variables:
                  x: {distribution: normal, mean: 3, sd: 1}
                  y: {distribution: lognormal, mean: 2, cov: 0.3}
                constants: {c: 4}
                limit_state: |-
                """ + formula.indent(2);
    }

    /** Java's own words in a message mean that an accident was passed on as a refusal. */
    private static boolean unclear(Problem problem, String input) {
        String message = problem.message();
        return message.isBlank()
                || message.length() > 2000
                || Stream.of("Exception", "java.", "For input string", "out of bounds", ": null")
                        .anyMatch(word -> message.contains(word) && !input.contains(word.replace(": ", "")));
    }
}
