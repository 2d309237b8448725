package org.geobeta.study;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a study found. */
public interface Result {
    String kind();

    String title();

    /** The answer in a few sentences. */
    List<String> headline();

    /** The names of the tables, the main one first. */
    List<String> tableNames();

    /** A table's rows, by column name. A value is a number, text, a boolean, a list, a map, or null. */
    List<Map<String, @Nullable Object>> rows(String table);

    List<Warning> warnings();

    /** False if the method could not give an answer to rely on. The warnings say why. */
    boolean trustworthy();

    /** Writes the text of {@code result.json}, and leaves the writer open. */
    void writeJson(Writer out);
}
