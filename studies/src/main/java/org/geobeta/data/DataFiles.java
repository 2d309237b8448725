package org.geobeta.data;

import java.nio.file.Path;
import java.util.List;
import org.geobeta.data.internal.Inspection;
import org.geobeta.study.Result;

/** Looks into hazard files, soundings, earthquake catalogues, and tables of load tests or soil layers. Bad input gives an {@link org.geobeta.study.InputException}. */
public final class DataFiles {
    private DataFiles() {}

    /**
     * What a file was taken to be, what is in it, and what was assumed in reading it.
     *
     * @param settings each {@code KEY=VALUE}, such as {@code investigation_time=50}
     */
    public static Result inspect(Path file, String... settings) {
        return Inspection.of(file, List.of(settings));
    }
}
