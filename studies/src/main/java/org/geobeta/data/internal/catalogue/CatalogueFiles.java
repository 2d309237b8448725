package org.geobeta.data.internal.catalogue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.geobeta.data.internal.file.Source;
import org.geobeta.data.internal.table.DataTable;
import org.geobeta.data.internal.table.Heading;
import org.geobeta.data.internal.table.Row;
import org.geobeta.data.internal.table.Tables;
import org.geobeta.study.internal.shape.Dimension;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;

/** Reads a table of earthquakes by its headings: USGS ComCat, Natural Resources Canada, FDSN text, or one's own. */
public final class CatalogueFiles {
    private static final double LEAST_MAGNITUDE = -4;
    private static final double GREATEST_MAGNITUDE = 9.8;

    private CatalogueFiles() {}

    public static boolean isHeader(List<Heading> headings) {
        return magnitudeColumn(headings) >= 0 && EventTimes.column(headings) >= 0;
    }

    private static int magnitudeColumn(List<Heading> headings) {
        return Heading.find(headings, "mag|magnitude", "(moment|preferred) magnitude|mag(nitude)? m?w|m ?w", "m|ml");
    }

    public static CatalogueData read(Source source) {
        if (source.isJson() || source.isXml()) {
            throw source.refusal(
                    0,
                    "this is " + (source.isJson() ? "JSON" : "XML")
                            + ". A catalogue must be a table: download it as CSV or text.");
        }
        return read(Tables.of(source), source);
    }

    public static CatalogueData read(Tables tables, Source source) {
        DataTable table = tables.find(CatalogueFiles::isHeader)
                .orElseThrow(() -> source.refusal(
                        0,
                        "this is not an earthquake catalogue, which needs a column called magnitude or mag, and one called time, date or year."
                                + tables.likelyHeader()));
        List<Heading> headings = table.headings();
        EventTimes times = new EventTimes(table);
        int magnitude = magnitudeColumn(headings);
        int longitude = DataTable.longitudeColumn(headings);
        int latitude = DataTable.latitudeColumn(headings);
        int depth = Heading.find(headings, "depth( (km|m|mi|miles|ft))?");
        int scale = Heading.find(headings, "mag(nitude)? ?type");
        int type = Heading.find(headings, "event ?type", "type");
        table.noteUnused(column -> times.uses(column)
                || List.of(magnitude, longitude, latitude, depth, scale, type).contains(column));
        double metres = depth < 0 ? 1 : depthUnit(table, depth);

        List<Earthquake> events = new ArrayList<>();

        List<String> gaps = new ArrayList<>();

        for (Row row : table.rows()) {
            OptionalDouble size = table.number(row, magnitude, Dimension.NUMBER, 1);
            if (size.isEmpty()) {
                gaps.add(Integer.toString(row.line()));
                continue;
            }
            if (size.getAsDouble() < LEAST_MAGNITUDE || size.getAsDouble() > GREATEST_MAGNITUDE) {
                throw table.refusal(
                        row,
                        magnitude,
                        "is not a magnitude. Allowed: " + Digits.exact(LEAST_MAGNITUDE) + " to " + GREATEST_MAGNITUDE
                                + ". Leave a missing one empty.");
            }
            events.add(new Earthquake(
                    times.of(row),
                    size.getAsDouble(),
                    table.coordinates(row, longitude, latitude).orElse(null),
                    table.number(row, depth, Dimension.LENGTH, metres).stream()
                            .map(m -> m / 1000)
                            .findFirst(),
                    word(row.cell(scale)),
                    word(row.cell(type))));
        }
        if (events.isEmpty()) {
            throw source.refusal(table.headerLine(), "no event has a magnitude.");
        }
        if (!gaps.isEmpty()) {
            source.warn(
                    "missing-values",
                    "left out for lack of a magnitude: " + Words.count(gaps.size(), "event") + ", on "
                            + (gaps.size() == 1 ? "line " : "lines ") + Words.some(gaps, 8) + ".");
        }
        int repeats = events.size() - Earthquake.withoutRepeats(events).size();
        if (repeats > 0) {
            source.warn(
                    "repeated-events", "exact repeats of an earlier event, which a fit leaves out: " + repeats + ".");
        }
        return new CatalogueData(
                source.reading(format(headings)),
                events.stream().sorted(Comparator.comparing(Earthquake::time)).toList());
    }

    /** What a depth of 1 is in m. It is negative where the column holds heights. */
    private static double depthUnit(DataTable table, int column) {
        Heading heading = table.headings().get(column);
        String unit = heading.full().replaceAll("depth|\\bin\\b|[^a-z]", "");
        double metres = unit.isEmpty()
                ? 1000
                : unit.matches("mi(les)?")
                        ? 1609.344
                        : Dimension.LENGTH
                                .factor(unit)
                                .orElseThrow(() -> table.source()
                                        .refusal(
                                                table.headerLine(),
                                                Words.quoted(heading.typed())
                                                        + " gives no unit of length that geobeta knows. Use km."))
                                .doubleValue();
        boolean heights = 2
                        * table.rows().stream()
                                .filter(row -> table.amount(row, column)
                                        .filter(amount -> amount.value() < 0)
                                        .isPresent())
                                .count()
                > table.rows().size();
        table.source()
                .assume("Depths are in " + (unit.isEmpty() ? "km" : unit)
                        + (heights ? ", and are negative downward, as most of them are." : "."));
        return heights ? -metres : metres;
    }

    /** Catalogues spell one word as Mw, MW and mw. */
    private static String word(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
    }

    private static String format(List<Heading> headings) {
        if (Heading.find(headings, "magsource") >= 0) {
            return "an earthquake catalogue (USGS ComCat CSV)";
        }
        return Heading.find(headings, "eventid") >= 0
                ? "an earthquake catalogue (FDSN text)"
                : "an earthquake catalogue";
    }
}
