package org.geobeta.data.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The name of a column.
 *
 * @param full in lower case, with single spaces in place of underscores
 * @param name the same without whatever is in brackets, and without punctuation
 */
public record Heading(String typed, String full, String name) {
    public static Heading of(String typed) {
        String full = Normalizer.normalize(typed.substring(0, Math.min(200, typed.length())), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_\\s]+", " ")
                .replaceFirst("^#", "")
                .strip();
        return new Heading(
                typed,
                full,
                full.replaceAll("\\([^)]*\\)|\\[[^\\]]*]", " ")
                        .replaceAll("[^\\p{L}\\d]+", " ")
                        .strip());
    }

    /** The position of the heading that the earliest of these patterns names, or -1. */
    public static int find(List<Heading> headings, String... names) {
        for (String name : names) {
            Pattern pattern = Pattern.compile(name);
            for (int i = 0; i < headings.size(); i++) {
                if (pattern.matcher(headings.get(i).name).matches()) {
                    return i;
                }
            }
        }
        return -1;
    }
}
