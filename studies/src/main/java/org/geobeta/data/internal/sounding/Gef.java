package org.geobeta.data.internal.sounding;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geobeta.data.internal.file.Source;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The Dutch exchange format for cone soundings. Columns are known by their quantity's number, and never by their label. */
final class Gef {
    private static final Pattern START = Pattern.compile("(?im)^\\h*#\\h*(GEFID|COLUMNINFO)\\h*=");
    private static final Pattern HEADER = Pattern.compile("(?s)\\h*+#\\h*+(\\w++)\\h*+=?(.*)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final int LENGTH = 1;
    private static final int CORRECTED_DEPTH = 11;
    private static final Map<Integer, Property> QUANTITIES =
            Map.of(2, Property.QC, 3, Property.FS, 6, Property.U2, 13, Property.QT);
    private static final String AREA_RATIO = "3";
    private static final String PREDRILLED = "13";

    /** The codes of coordinate systems that are in degrees. */
    private static final Set<Double> GEOGRAPHIC = Set.of(1.0, 4258.0, 4326.0);

    /** A line of the header. */
    private record Entry(int line, String text) {
        String part(int index) {
            String[] parts = text.split(",", -1);
            return index < parts.length ? parts[index].strip() : "";
        }

        String last() {
            String filled = text.replaceFirst("(?<![,\\s])[,\\s]++$", "");
            return filled.substring(filled.lastIndexOf(',') + 1).strip();
        }
    }

    /** A column that is read, with the value that stands for no reading or NaN. */
    private record Channel(int index, double factor, double missing) {
        double written(String[] cells) {
            double value = SoundingFiles.number(cells[index]);
            return value == missing ? Double.NaN : value;
        }
    }

    private final Source source;
    private final SoundingOptions options;
    private final List<String> lines;
    private final Map<String, List<Entry>> header = new HashMap<>();
    private int firstData;

    private Gef(Source source, SoundingOptions options) {
        this.source = source;
        this.options = options;
        lines = source.text().text().lines().toList();
        while (!header.containsKey("EOH")) {
            if (firstData == lines.size()) {
                throw source.refusal(0, "this GEF file has no #EOH, which ends its header. It may be cut short.");
            }
            Matcher entry = HEADER.matcher(lines.get(firstData++));
            if (entry.matches()) {
                header.computeIfAbsent(entry.group(1).toUpperCase(Locale.ROOT), unused -> new ArrayList<>())
                        .add(new Entry(firstData, entry.group(2).strip()));
            }
        }
    }

    static boolean recognises(String text) {
        return START.matcher(text).region(0, Math.min(text.length(), 20_000)).find();
    }

    static SiteData read(Source source, SoundingOptions options) {
        Gef file = new Gef(source, options);
        file.refuseOtherTests();
        Log log = new Log(file.text("TESTID").isEmpty() ? source.stem() : Words.oneLine(file.text("TESTID")), source);
        file.describe(log);
        file.readRows(log);
        return Log.close(List.of(log), source, "a GEF cone sounding");
    }

    private List<Entry> all(String key) {
        return header.getOrDefault(key, List.of());
    }

    private String text(String key) {
        return all(key).isEmpty() ? "" : all(key).get(0).text();
    }

    private Optional<Entry> column(int quantity) {
        return all("COLUMNINFO").stream()
                .filter(entry -> SoundingFiles.number(entry.last()) == quantity)
                .findFirst();
    }

    private void refuseOtherTests() {
        String code = (text("REPORTCODE") + text("PROCEDURECODE")).toLowerCase(Locale.ROOT);
        if (code.contains("bore")
                || column(2)
                        .filter(entry -> Units.factor(entry.part(1), "m").isPresent())
                        .isPresent()) {
            throw source.refusal(
                    0,
                    "this GEF file is a borehole log, not a cone sounding. It describes layers, and has no readings.");
        }
        if (code.contains("diss")) {
            throw source.refusal(0, "this GEF file is a dissipation test, not a cone sounding.");
        }
        if (column(2).or(() -> column(13)).isEmpty()) {
            throw source.refusal(
                    0, "this GEF file is no cone sounding: no #COLUMNINFO has the quantity 2, the cone resistance.");
        }
    }

    private void describe(Log log) {
        for (Entry place : all("XYID")) {
            double x = SoundingFiles.number(place.part(1));
            double y = SoundingFiles.number(place.part(2));
            if ((x != 0 || y != 0) && !GEOGRAPHIC.contains(SoundingFiles.number(place.part(0)))) {
                log.standsAt(x, y);
            }
        }
        for (Entry variable : all("MEASUREMENTVAR")) {
            double value = SoundingFiles.number(variable.part(1));
            if (variable.part(0).equals(PREDRILLED)) {
                log.predrilledTo(value * Units.factor(variable.part(2), "m").orElse(1));
            } else if (variable.part(0).equals(AREA_RATIO)) {
                log.areaRatio(value);
            }
        }
    }

    /** The property is null for the depth. */
    private Channel channel(Entry info, @Nullable Property property) {
        double position = source.number(info.part(0), info.line());
        if (position < 1 || position > 1000 || position != Math.rint(position)) {
            throw source.refusal(info.line(), Words.quoted(info.part(0)) + " is not the position of a column.");
        }
        return new Channel(
                (int) position - 1,
                property == null
                        ? options.factor(SoundingOptions.DEPTH, info.part(1), "m", "The depth", source, info.line())
                        : options.factor(
                                property, info.part(1), "The column of " + property.key(), source, info.line()),
                all("COLUMNVOID").stream()
                        .filter(entry -> SoundingFiles.number(entry.part(0)) == position)
                        .mapToDouble(entry -> SoundingFiles.number(entry.part(1)))
                        .findFirst()
                        .orElse(Double.NaN));
    }

    private void readRows(Log log) {
        Channel depth = channel(
                column(LENGTH)
                        .or(() -> column(CORRECTED_DEPTH))
                        .orElseThrow(() -> source.refusal(
                                0, "no #COLUMNINFO has the quantity 1 or 11, so the readings have no depth.")),
                null);
        source.assume(
                column(LENGTH).isPresent()
                        ? "The depth is the penetration length, not corrected for inclination."
                        : "The depth is the corrected one.");
        source.assume("A column's void value leaves out that reading alone. None is interpolated.");
        Map<Property, Channel> channels = new EnumMap<>(Property.class);
        new TreeMap<>(QUANTITIES)
                .forEach((quantity, property) ->
                        column(quantity).ifPresent(info -> channels.put(property, channel(info, property))));
        int needed = 1
                + Math.max(
                        depth.index(),
                        channels.values().stream()
                                .mapToInt(Channel::index)
                                .max()
                                .orElseThrow());
        int declared = Math.max(needed, all("COLUMNINFO").size());
        int most = Math.max(declared, (int) SoundingFiles.number(text("COLUMN")));
        String end = text("RECORDSEPARATOR").isEmpty() ? "!" : text("RECORDSEPARATOR");
        Pattern records = Pattern.compile(Pattern.quote(end));
        String separator = text("COLUMNSEPARATOR").isEmpty() ? ";" : text("COLUMNSEPARATOR");
        Pattern parted = Pattern.compile(Pattern.quote(separator));
        List<Integer> broken = new ArrayList<>();
        int rows = 0;
        for (int i = firstData; i < lines.size(); i++) {
            for (String record : records.split(lines.get(i), -1)) {
                String row = record.strip();
                if (row.isEmpty() || row.startsWith("#")) {
                    continue;
                }
                rows++;
                boolean separated = row.contains(separator);
                String[] cells = (separated ? parted : SPACES).split(row, -1);
                int count = cells.length > most && cells[cells.length - 1].isBlank() ? cells.length - 1 : cells.length;
                if (count < declared || count > most || SoundingFiles.isText(cells[depth.index()])) {
                    broken.add(i + 1);
                    continue;
                }
                double written = depth.written(cells);
                double at = Log.isVoid(written) && depth.factor() == 1 ? Double.NaN : written * depth.factor();
                for (Map.Entry<Property, Channel> each : channels.entrySet()) {
                    if (SoundingFiles.isText(cells[each.getValue().index()])) {
                        broken.add(i + 1);
                    }
                    log.add(
                            each.getKey(),
                            at,
                            each.getValue().written(cells),
                            each.getValue().factor());
                }
            }
        }
        SoundingFiles.warnOfBroken(source, broken, "does not hold " + declared + " numbers");
        double stated = SoundingFiles.number(text("LASTSCAN"));
        if (stated > rows) {
            source.warn(
                    "rows-missing",
                    "#LASTSCAN says " + Digits.exact(stated) + " rows, but there are " + rows
                            + ". The file may be cut short.");
        } else if (stated < rows) {
            source.assume("#LASTSCAN says " + Digits.exact(stated) + " rows, but all " + rows + " were read.");
        }
    }
}
