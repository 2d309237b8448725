package org.geobeta.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geobeta.study.internal.result.Cells;
import org.geobeta.study.internal.result.ResultData;

/** One input as the report lists it. */
public record InputLine(String key, String value, String unit) {
    /** Every input by its dotted path. A swept key lists all its values. */
    public static List<InputLine> of(ResultData result) {
        List<InputLine> lines = new ArrayList<>();
        if (result.inputs().get("sweep") instanceof List<?> entries) {
            for (int i = 0; i < entries.size(); i++) {
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) entries.get(i)).entrySet()) {
                    String key = String.valueOf(entry.getKey());
                    lines.add(new InputLine(
                            key,
                            "swept: " + text(entry.getValue()),
                            result.inputUnits().getOrDefault("sweep." + i + "." + key, "")));
                }
            }
        }
        result.inputs().forEach((key, value) -> {
            if (!Set.of("geobeta", "kind", "title", "sweep").contains(String.valueOf(key))) {
                collect(String.valueOf(key), value, result, lines);
            }
        });
        return lines;
    }

    private static void collect(String path, Object value, ResultData result, List<InputLine> lines) {
        if (result.swept().contains(path)) {
            return;
        }
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> collect(path + "." + key, inner, result, lines));
        } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
            for (int i = 0; i < list.size(); i++) {
                collect(path + "." + i, list.get(i), result, lines);
            }
        } else {
            lines.add(new InputLine(path, text(value), result.inputUnits().getOrDefault(path, "")));
        }
    }

    private static String text(Object value) {
        return value instanceof List<?> list && !list.isEmpty()
                ? list.stream().map(Cells::given).collect(Collectors.joining(", "))
                : Cells.given(value);
    }
}
