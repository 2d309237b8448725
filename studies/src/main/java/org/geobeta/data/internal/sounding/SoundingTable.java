package org.geobeta.data.internal.sounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geobeta.data.internal.file.Source;
import org.geobeta.data.internal.table.Amount;
import org.geobeta.data.internal.table.DataTable;
import org.geobeta.data.internal.table.Row;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Readings against depth in a plain table, of which the text files of the USGS are one sort. */
final class SoundingTable {
    private static final String VALUE = "[^\\n\\d-]{0,20}(-?\\d{1,9}(?:[.,]\\d{1,9})?)\\h*,?\\h*(\\w*)";
    private static final Pattern EAST = Pattern.compile("(?im)^#?\\h*(?:utm-x|easting|x[ -]coord)" + VALUE);
    private static final Pattern NORTH = Pattern.compile("(?im)^#?\\h*(?:utm-y|northing|y[ -]coord)" + VALUE);
    private static final Pattern PREDRILLED = Pattern.compile("(?im)^#?\\h*pre-? ?(?:drill|bor|excavat)" + VALUE);
    private static final Pattern FILE_NAME = Pattern.compile("(?im)^file ?name:?,? *(.+)");
    private static final Pattern BLOWS = Pattern.compile("\\d{1,3}([.,]\\d+)?|-\\d+(\\.\\d+)?|");

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(average|avg|mean|median|min|minimum|max|maximum|count|st(an)?d?(ard)?\\.? ?dev(iation)?)\\.?:?");

    /** Nobody gives metres to so many decimals. */
    private static final Pattern FINE = Pattern.compile("-?\\d+[.,]\\d{4,}");

    /** A column that is read. */
    private record Channel(int index, String kept, double factor) {}

    private final DataTable table;
    private final Source source;
    private final SoundingOptions options;
    private final SoundingColumns columns;
    private final Set<Integer> used = new HashSet<>();

    private SoundingTable(DataTable table, SoundingOptions options) {
        this.table = table;
        this.options = options;
        source = table.source();
        columns = new SoundingColumns(table.headings(), options);
    }

    static SiteData read(DataTable table, SoundingOptions options) {
        return new SoundingTable(table, options).read();
    }

    private String heading(int column) {
        return Words.quoted(table.headings().get(column).typed());
    }

    /** The property is null for a length. */
    private Optional<Channel> channel(String key, @Nullable Property property) {
        String kept = property == null ? "m" : property.unit();
        List<Integer> found = columns.all(key);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int index = found.get(0);
        if (found.size() > 1) {
            source.warn(
                    "several-columns",
                    Words.some(found.stream().map(this::heading).toList(), 4) + " could each be " + key
                            + ", and only the first was read. Choose one with the key headings.");
        }
        used.add(index);
        String unit = columns.unit(index, kept);
        boolean inCells = unit.isEmpty()
                && !options.units().containsKey(key)
                && table.rows().get(0).cell(index).matches(".*\\d\\s*\\p{L}{1,4}");
        source.assume(heading(index) + " is " + key + ".");
        return Optional.of(new Channel(
                index,
                kept,
                inCells
                        ? 1
                        : property != null
                                ? options.factor(property, unit, heading(index), source, table.headerLine())
                                : options.factor(key, unit, kept, heading(index), source, table.headerLine())));
    }

    /** In the heading's unit, even if the cell has its own. NaN for an empty one. */
    private double written(Row row, Channel channel) {
        Amount amount = table.amount(row, channel.index()).orElse(null);
        if (amount == null || (amount.unit().isEmpty() && !amount.ratio())) {
            return amount == null ? Double.NaN : amount.value();
        }
        return amount.value()
                / channel.factor()
                * Units.factor(amount.unit(), channel.kept())
                        .orElseThrow(() -> table.refusal(
                                row,
                                channel.index(),
                                "is not a number with a unit of "
                                        + Units.dimension(channel.kept()).noun() + "."));
    }

    /** The columns of x and y, unless they are missing or in degrees. */
    private List<Channel> axes() {
        List<String> keys = List.of(SoundingOptions.X, SoundingOptions.Y);
        if (keys.stream().anyMatch(key -> columns.find(key) < 0)) {
            return List.of();
        }
        if (keys.stream().allMatch(this::isInDegrees)) {
            source.warn(
                    "column-unused",
                    "x and y seem to be longitude and latitude, which are not used. Give positions on a grid, or say their unit with the key units.");
            return List.of();
        }
        return keys.stream().map(key -> channel(key, null).orElseThrow()).toList();
    }

    private boolean isInDegrees(String key) {
        int column = columns.find(key);
        return !options.units().containsKey(key)
                && Units.factor(columns.unit(column, "m"), "m").isEmpty()
                && table.rows().stream()
                        .map(row -> row.cell(column))
                        .noneMatch(cell -> Math.abs(SoundingFiles.number(cell)) > 360)
                && table.rows().stream()
                        .anyMatch(row -> FINE.matcher(row.cell(column)).matches());
    }

    private SiteData read() {
        options.headings().forEach((key, heading) -> {
            if (columns.find(key) < 0) {
                throw source.refusal(
                        table.headerLine(),
                        "there is no column " + Words.quoted(heading) + ", which the key headings names. There are "
                                + Words.some(
                                        IntStream.range(0, table.headings().size())
                                                .mapToObj(this::heading)
                                                .toList(),
                                        12)
                                + ".");
            }
        });
        Channel depth = channel(SoundingOptions.DEPTH, null).orElseThrow();
        Map<Property, Channel> channels = new EnumMap<>(Property.class);
        Arrays.stream(Property.values())
                .forEach(property ->
                        channel(property.key(), property).ifPresent(found -> channels.put(property, found)));
        List<Channel> axes = axes();
        int names = columns.find(SoundingOptions.NAME);
        table.noteUnused(column -> used.contains(column) || column == names);
        Map<String, Log> logs = new LinkedHashMap<>();
        Map<Property, List<String>> unread = new EnumMap<>(Property.class);
        String name = FILE_NAME
                .matcher(table.preamble())
                .results()
                .findFirst()
                .map(found -> found.group(1))
                .orElse(source.stem());
        String stem = name;
        double before = Double.NaN;
        double first = Double.NaN;
        for (Row row : table.rows()) {
            if (isSummary(row.cell(0)) || isSummary(row.cell(depth.index()))) {
                source.assume("Rows of averages and the like were skipped.");
                continue;
            }
            double written = written(row, depth);
            double at = Log.isVoid(written) && depth.factor() > 0.1 ? Double.NaN : written * depth.factor();
            double[] place = axes.isEmpty()
                    ? new double[0]
                    : axes.stream()
                            .mapToDouble(axis -> axis.factor() * written(row, axis))
                            .toArray();
            if (!row.cell(names).isEmpty()) {
                name = row.cell(names);
            } else if (names < 0
                    && place.length > 0
                    && Double.isFinite(place[0] + place[1])
                    && !channels.containsKey(Property.QC)) {
                name = Digits.exact(place[0]) + ", " + Digits.exact(place[1]);
            } else if (names < 0
                    && Math.abs(at) < Math.abs(before)
                    && (!table.titlesAbove(row).isEmpty()
                            || (place.length > 0
                                    && Objects.requireNonNull(logs.get(name)).isFarFrom(place[0], place[1])))) {
                name = stem + " " + (logs.size() + 1);
                source.assume("Where the depth starts anew under a title or at another place, a new sounding starts.");
            }
            Log log = logs.computeIfAbsent(name, each -> new Log(each, source));
            if (place.length > 0) {
                log.standsAt(place[0], place[1]);
            }
            for (Map.Entry<Property, Channel> each : channels.entrySet()) {
                String cell = row.cell(each.getValue().index());
                // Refusals, values beyond an instrument's range and a spreadsheet's errors: 50/75, R, >120, #DIV/0!.
                if (cell.startsWith(">")
                        || cell.startsWith("<")
                        || cell.startsWith("#")
                        || (each.getKey() == Property.SPT_N
                                && !BLOWS.matcher(cell).matches())
                        || (Double.isNaN(written) && !cell.isEmpty())) {
                    unread.computeIfAbsent(each.getKey(), unused -> new ArrayList<>())
                            .add(Words.quoted(cell) + " on line " + row.line());
                } else {
                    log.add(
                            each.getKey(),
                            at,
                            written(row, each.getValue()),
                            each.getValue().factor());
                }
            }
            before = Double.isNaN(at) ? before : at;
            first = Double.isNaN(first) ? at : first;
        }
        unread.forEach((property, cells) -> SoundingFiles.warnOfUnread(source, property.key(), cells));
        if (table.headings().get(depth.index()).name().matches("z( .*)?") && before < first && Math.abs(first) > 0.2) {
            source.warn(
                    "depth-assumed",
                    heading(depth.index())
                            + " falls from row to row, as an elevation would. It was taken as the depth below the ground.");
        }
        if (logs.size() == 1) {
            logs.values().forEach(this::describe);
        }
        return Log.close(
                logs.values(),
                source,
                table.preamble().contains("USGS") ? "a USGS cone sounding" : "a table of readings against depth");
    }

    private static boolean isSummary(String cell) {
        return cell.length() > 2
                && Character.isLetter(cell.charAt(2))
                && SUMMARY.matcher(cell).matches();
    }

    /** From the lines above the headings. */
    private void describe(Log log) {
        log.standsAt(above(EAST), above(NORTH));
        log.predrilledTo(above(PREDRILLED));
    }

    /** In m, or NaN. */
    private double above(Pattern pattern) {
        Matcher found = pattern.matcher(table.preamble());
        return found.find()
                ? SoundingFiles.number(found.group(1))
                        * Units.factor(found.group().matches("(?is).*\\b(ft|feet)\\b.*") ? "ft" : found.group(2), "m")
                                .orElse(1)
                : Double.NaN;
    }
}
