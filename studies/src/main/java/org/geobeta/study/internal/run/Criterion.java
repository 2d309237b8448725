package org.geobeta.study.internal.run;

import java.util.List;
import org.geobeta.study.internal.result.Table;

/**
 * The quantity by which one case governs the others.
 *
 * @param by the columns whose values are not compared with each other, such as the target
 */
public record Criterion(Table table, String column, boolean lowGoverns, List<String> by) {
    public static Criterion lowest(Table table, String column, String... by) {
        return new Criterion(table, column, true, List.of(by));
    }

    public static Criterion highest(Table table, String column, String... by) {
        return new Criterion(table, column, false, List.of(by));
    }
}
