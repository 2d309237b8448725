package org.geobeta.data.internal.file;

import java.nio.charset.Charset;
import java.util.List;
import org.geobeta.study.internal.shape.Key;
import org.geobeta.study.internal.shape.Text;
import org.geobeta.study.internal.shape.Values;
import org.geobeta.study.internal.shape.Word;
import org.jspecify.annotations.Nullable;

/**
 * What a user may say about how a file was saved. Each is null unless it was said.
 *
 * @param decimal the decimal mark, "." or ","
 */
public record FileOptions(
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable String decimal) {
    private static final Key<Charset> ENCODING = Key.optional(
            "encoding",
            new Text(40).map(FileOptions::charset),
            "The file's encoding, if it is neither Unicode nor Windows-1252.");
    private static final Key<String> SHEET =
            Key.optional("sheet", new Text(100), "The sheet to read, if a workbook has several that would do.");
    private static final Key<String> DECIMAL = Key.optional(
            "decimal", Word.of("point", "comma"), "The decimal mark, if the file's numbers do not show it.");

    public static final List<Key<?>> KEYS = List.of(ENCODING, SHEET, DECIMAL);

    public static FileOptions of(Values values) {
        return new FileOptions(
                values.find(ENCODING).orElse(null),
                values.find(SHEET).orElse(null),
                values.find(DECIMAL)
                        .map(word -> word.equals("point") ? "." : ",")
                        .orElse(null));
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "this encoding is not known. Examples: UTF-8, windows-1254, ISO-8859-2, Shift_JIS", e);
        }
    }
}
