package org.geobeta.report.internal;

import gg.jte.Content;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets the subscripts of symbols such as k_h in labels and captions. */
public final class Symbols {
    /** One letter, then one or two: keys such as cell_size are left alone. axes.js uses the same rule. */
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=(?<![\\p{L}_.])\\p{L})_(\\p{L}{1,2})(?![\\p{L}_])");

    private Symbols() {}

    /** The same for a column's heading, which may also break after the dots of a key. */
    public static Content heading(String text) {
        return output -> {
            for (String part : text.split("(?<=\\p{L}\\.)(?=\\p{L})", -1)) {
                html(part).writeTo(output);
                output.writeContent("<wbr>");
            }
        };
    }

    /** A dotted path that may break after its dots. */
    public static Content path(String text) {
        return output -> {
            for (String part : text.split("(?<=\\.)", -1)) {
                output.writeUserContent(part);
                output.writeContent("<wbr>");
            }
        };
    }

    /** The text, escaped, with its subscripts marked up. */
    public static Content html(String text) {
        return output -> {
            Matcher matcher = SUBSCRIPT.matcher(text);
            int done = 0;
            while (matcher.find()) {
                output.writeUserContent(text.substring(done, matcher.start()));
                output.writeContent("<sub>" + matcher.group(1) + "</sub>");
                done = matcher.end();
            }
            output.writeUserContent(text.substring(done));
        };
    }
}
