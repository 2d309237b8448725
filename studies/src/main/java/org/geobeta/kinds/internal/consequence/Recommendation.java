package org.geobeta.kinds.internal.consequence;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.geobeta.study.internal.result.Rows;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The tables that speak of all cases: the conservative factors, and the codes beside them. */
final class Recommendation {
    /** Table 2 of the paper. */
    private static final List<Map<String, @Nullable Object>> CODES = List.of(
            code("Fenton, Ojomo and Griffiths", 1.1, 0.9),
            code("AASHTO (2004)", 1.25, 0.91),
            code("AS 5100 (2004)", null, 0.83),
            code("Eurocode EN 1990", 1.11, 0.91),
            code("NBCC (2005), snow and wind", 1.25, 0.87),
            code("NBCC (2005), earthquake", 1.25, 0.77));

    private Recommendation() {}

    private static Map<String, @Nullable Object> code(String source, @Nullable Object low, @Nullable Object high) {
        return Json.object("source", source, "low", low, "typical", 1.0, "high", high);
    }

    static List<Table> fill(List<Table> tables) {
        Table factors = Layouts.among(tables, Layouts.FACTORS);
        List<Map<String, @Nullable Object>> levels = new ArrayList<>();
        for (Rows level : Rows.of(factors).groups("level", "target")) {
            DoubleSummaryStatistics range = level.range("consequence_factor");
            // A factor that is the same in all cases is governed by none.
            Map<String, @Nullable Object> row = range.getMin() < range.getMax()
                    ? factors.byName(
                            level.withLeast("consequence_factor").rows().get(0))
                    : Json.object();
            row.putAll(Json.object(
                    "level",
                    level.text("level"),
                    "target",
                    level.range("target").getMin(),
                    "least",
                    range.getMin(),
                    "greatest",
                    range.getMax(),
                    "consequence_factor",
                    Math.floor(100 * range.getMin() + 1e-9) / 100));
            levels.add(row);
        }
        Table recommended = Layouts.among(tables, Layouts.RECOMMENDED).withNamedRows(levels);
        List<Map<String, @Nullable Object>> codes =
                new ArrayList<>(List.of(code("This study", named(recommended, "low"), named(recommended, "high"))));
        codes.addAll(CODES);

        List<Table> filled = new ArrayList<>(tables);
        filled.set(Layouts.ALL.indexOf(Layouts.RECOMMENDED), recommended);
        filled.set(
                Layouts.ALL.indexOf(Layouts.CODES),
                Layouts.among(tables, Layouts.CODES).withNamedRows(codes));
        return List.copyOf(filled);
    }

    private static @Nullable Double named(Table recommended, String name) {
        Rows rows = Rows.of(recommended).where("level", level -> name.equalsIgnoreCase(String.valueOf(level)));
        return rows.size() == 0 ? null : rows.range("consequence_factor").getMin();
    }
}
