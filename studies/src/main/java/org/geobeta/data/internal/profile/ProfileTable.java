package org.geobeta.data.internal.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geobeta.data.internal.file.Reading;
import org.geobeta.data.internal.file.Source;
import org.geobeta.data.internal.table.Amount;
import org.geobeta.data.internal.table.DataTable;
import org.geobeta.data.internal.table.Heading;
import org.geobeta.data.internal.table.Row;
import org.geobeta.data.internal.table.Tables;
import org.geobeta.study.internal.shape.Dimension;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each layer, from the top down. A last row without a thickness is the half-space. Each row
 * becomes the keys that a study would type for it, so that one set of checks serves both.
 */
public record ProfileTable(Reading reading, List<Line> lines) {
    /** One row by key, in default units and fractions. */
    public record Line(Location at, Map<String, Double> values) {}

    /** A column: its key, the headings that it goes by, and what it measures. A null dimension is a fraction. */
    private record Field(
            String key, String headings, @Nullable Dimension dimension) {}

    private static final Field THICKNESS = new Field("thickness", "(layer )?thickness|h|dz", Dimension.LENGTH);
    private static final Field BOTTOM =
            new Field("bottom", "(depth (to|of) )?(bottom|base)( depth)?|(depth )?to", Dimension.LENGTH);
    private static final Field TOP = new Field("top", "(depth (to|of) )?top( depth)?|(depth )?from", Dimension.LENGTH);
    private static final Field VELOCITY = new Field("vs", "v ?s|(shear wave )?velocity", Dimension.VELOCITY);

    private static final List<Field> FIELDS = List.of(
            THICKNESS,
            TOP,
            BOTTOM,
            VELOCITY,
            new Field("unit_weight", "(total |bulk )?unit weight|gamma|γ", Dimension.UNIT_WEIGHT),
            new Field("plasticity_index", "plasticity index|pi|ip", Dimension.NUMBER),
            new Field("ocr", "ocr", Dimension.NUMBER),
            new Field("sublayers", "sublayers", Dimension.NUMBER),
            new Field("damping", "damping( ratio)?", null),
            new Field("relative_density", "relative density|d ?r", null),
            new Field("fines_content", "fines( content)?|fc", null));

    /** A unit may follow a heading's words without brackets. */
    private static final String UNIT = "( (m|ft|cm|m s|mps|ft s|fps|kn m3|pcf|percent|pct))?";

    public static boolean isHeader(List<Heading> headings) {
        return find(headings, VELOCITY) >= 0 && Math.max(find(headings, THICKNESS), find(headings, BOTTOM)) >= 0;
    }

    private static int find(List<Heading> headings, Field field) {
        return Heading.find(headings, "(" + field.headings() + ")" + UNIT);
    }

    public static ProfileTable read(Tables tables, Source source) {
        DataTable table = tables.find(ProfileTable::isHeader)
                .orElseThrow(() -> source.refusal(
                        0,
                        "a profile needs a column called vs, and one called thickness or bottom."
                                + tables.likelyHeader()));
        Map<Field, Integer> columns = new LinkedHashMap<>();
        FIELDS.stream()
                .filter(field -> find(table.headings(), field) >= 0)
                .forEach(field -> columns.put(field, find(table.headings(), field)));
        table.noteUnused(columns::containsValue);
        List<Line> lines = new ArrayList<>();
        double depth = 0;
        for (Row row : table.rows()) {
            Map<String, Double> values = new LinkedHashMap<>();
            columns.forEach((field, column) -> {
                if (!row.cell(column).matches("(?i)inf(inity|inite)?|∞|half.?space")) {
                    value(table, row, column, field).ifPresent(value -> values.put(field.key(), value));
                }
            });
            Double top = values.remove(TOP.key());
            Double bottom = values.remove(BOTTOM.key());
            if (bottom != null) {
                values.putIfAbsent(THICKNESS.key(), bottom - depth);
            }
            if (!values.containsKey(THICKNESS.key())
                    && lines.size() < table.rows().size() - 1) {
                throw source.refusal(
                        row.line(), "this layer has no thickness. Only the last row, the half-space, may lack one.");
            }
            double thickness = values.getOrDefault(THICKNESS.key(), 0.0);
            if ((top != null && Math.abs(top - depth) > 0.005)
                    || (bottom != null && Math.abs(bottom - depth - thickness) > 0.005)) {
                throw source.refusal(
                        row.line(),
                        "the layers above this one end at " + Digits.exact(depth)
                                + " m, which its own depths do not fit. Rows go from the top down, without gaps.");
            }
            depth += thickness;
            lines.add(new Line(new Location(source.bytes().name(), row.line()), values));
        }
        return new ProfileTable(source.reading("a table of soil layers"), List.copyOf(lines));
    }

    private static OptionalDouble value(DataTable table, Row row, int column, Field field) {
        Heading heading = table.headings().get(column);
        Matcher bracket = Pattern.compile("[(\\[]([^)\\]]*)").matcher(heading.full());
        String unit = bracket.find()
                ? bracket.group(1).strip().replaceFirst("^-$", "")
                : heading.name()
                        .replaceFirst("^(" + field.headings() + ")( |$)", "")
                        .replace(' ', '/')
                        .replace("mps", "m/s")
                        .replace("fps", "ft/s");
        Dimension dimension = field.dimension();
        if (dimension == null) {
            boolean percent = heading.full().matches(".*(%|percent|pct).*");
            table.source()
                    .assume(Words.quoted(heading.typed())
                            + (percent ? " is in percent." : " holds fractions, except where a cell has %."));
            return table.number(row, column, Dimension.NUMBER, percent ? 0.01 : 1);
        }
        if (dimension == Dimension.NUMBER) {
            // A plasticity index is a percentage that is always written as its number.
            return table.amount(row, column).stream().mapToDouble(Amount::value).findFirst();
        }
        table.source()
                .assume(Words.quoted(heading.typed()) + " is in "
                        + (unit.isEmpty() ? dimension.unit() + ", since it gives no unit." : unit + "."));
        return table.number(
                row,
                column,
                dimension,
                dimension
                        .factor(unit)
                        .orElseThrow(() -> table.source()
                                .refusal(
                                        table.headerLine(),
                                        Words.quoted(heading.typed()) + " gives no unit of " + dimension.noun()
                                                + ". Units: " + dimension.choices() + "."))
                        .doubleValue());
    }
}
