package org.geobeta.data.internal.sounding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geobeta.data.internal.file.Source;
import org.geobeta.study.internal.text.Words;

/** The cone, SPT, vane and triaxial groups of an AGS4 file. */
final class Ags {
    private static final Pattern VERSION_4 =
            Pattern.compile("(?im)^\\h*+\"?GROUP\"?(?:\\h*+[,;]| *+\\t)\\h*+\"?\\w{1,8}[,;\"\\h]*+\\s++\"?HEADING");
    private static final Pattern VERSION_3 = Pattern.compile("(?m)^\\h*\"\\*\\*\\??\\w{3,5}\"");
    private static final String HOLE = "LOCA_ID";

    /** In mm, with the seating drive. */
    private static final double FULL_DRIVE = 450;

    /** A group that is read. Of its headings of depth, the first that a row fills counts. */
    private record Test(String group, List<String> depths, Map<Property, String> headings) {}

    private static final List<Test> TESTS = List.of(
            new Test(
                    "SCPT",
                    List.of("SCPT_DPTH"),
                    Map.of(
                            Property.QC,
                            "SCPT_RES",
                            Property.QT,
                            "SCPT_QT",
                            Property.FS,
                            "SCPT_FRES",
                            Property.U2,
                            "SCPT_PWP2")),
            new Test("ISPT", List.of("ISPT_TOP"), Map.of(Property.SPT_N, "ISPT_NVAL")),
            new Test("IVAN", List.of("IVAN_DPTH"), Map.of(Property.SU_VANE, "IVAN_IVAN")),
            new Test("TRIT", List.of("SPEC_DPTH", "SAMP_TOP"), Map.of(Property.SU_TRIAXIAL, "TRIT_CU")));

    private final Source source;
    private final SoundingOptions options;
    private final Map<String, List<AgsGroup>> groups;
    private final Map<String, Log> logs = new LinkedHashMap<>();

    private Ags(Source source, SoundingOptions options) {
        this.source = source;
        this.options = options;
        groups = AgsGroup.parse(source);
    }

    static boolean recognises(String text) {
        String start = text.substring(0, Math.min(text.length(), 5000));
        return VERSION_4.matcher(start).find() || VERSION_3.matcher(start).find();
    }

    static SiteData read(Source source, SoundingOptions options) {
        if (!VERSION_4.matcher(source.text().text()).find()) {
            throw source.refusal(
                    0, "this is an AGS3 file, and geobeta reads AGS4. Export it as AGS4, or its readings as CSV.");
        }
        Ags file = new Ags(source, options);
        if (TESTS.stream().allMatch(test -> file.named(test.group()).isEmpty())) {
            throw source.refusal(
                    0,
                    "this AGS4 file has no cone, SPT, vane or triaxial tests (SCPT, ISPT, IVAN or TRIT). Its groups are "
                            + Words.some(List.copyOf(file.groups.keySet()), 12) + ".");
        }
        file.dropRemoulded();
        TESTS.forEach(test -> file.named(test.group()).forEach(group -> file.read(test, group)));
        file.named("LOCA").forEach(file::place);
        file.named("SCPG")
                .forEach(group -> group.rows.forEach(row -> Optional.ofNullable(file.logs.get(group.cell(row, HOLE)))
                        .ifPresent(log -> log.areaRatio(SoundingFiles.number(group.cell(row, "SCPG_CAR"))))));
        source.assume("Of its " + Words.count(file.groups.size(), "group") + ", the readings come from "
                + Words.list(
                        TESTS.stream()
                                .map(Test::group)
                                .filter(file.groups::containsKey)
                                .toList(),
                        "and")
                + ". The tests or pushes of one location form one sounding, and an empty cell is no reading.");
        return Log.close(file.logs.values(), source, "an AGS4 file");
    }

    private List<AgsGroup> named(String name) {
        return groups.getOrDefault(name, List.of());
    }

    /** What tells one laboratory specimen from another. */
    private static List<String> specimen(AgsGroup group, AgsGroup.Line row) {
        return Stream.of(HOLE, "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH")
                .map(heading -> group.cell(row, heading))
                .toList();
    }

    private void dropRemoulded() {
        Set<List<String>> remoulded = named("TRIG").stream()
                .flatMap(group -> group.rows.stream()
                        .filter(row -> group.cell(row, "TRIG_COND").matches("(?i).*re-?(mou?ld|compact|constitut).*"))
                        .map(row -> specimen(group, row)))
                .collect(Collectors.toSet());
        for (AgsGroup group : named("TRIT")) {
            if (group.rows.removeIf(row -> remoulded.contains(specimen(group, row)))) {
                source.assume("Triaxial tests on remoulded specimens were left out.");
            }
        }
    }

    private void read(Test test, AgsGroup group) {
        Map<String, Double> depths = new LinkedHashMap<>();
        test.depths().stream()
                .filter(group::has)
                .forEach(heading -> depths.put(
                        heading,
                        options.factor(
                                SoundingOptions.DEPTH,
                                group.cell(group.units(), heading),
                                "m",
                                heading,
                                source,
                                group.units().number())));
        new TreeMap<>(test.headings()).forEach((property, heading) -> {
            List<AgsGroup.Line> filled = group.rows.stream()
                    .filter(row -> !group.cell(row, heading).isEmpty())
                    .toList();
            double factor = filled.isEmpty()
                    ? 1
                    : options.factor(
                            property,
                            group.cell(group.units(), heading),
                            heading,
                            source,
                            group.units().number());
            List<String> unread = new ArrayList<>();
            for (AgsGroup.Line row : filled) {
                double depth = depths.entrySet().stream()
                        .mapToDouble(each -> each.getValue() * SoundingFiles.number(group.cell(row, each.getKey())))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN);
                double value = SoundingFiles.number(group.cell(row, heading));
                if (Double.isNaN(depth + value)) {
                    unread.add(Words.quoted(group.cell(row, heading)) + " on line " + row.number());
                }
                logs.computeIfAbsent(
                                group.cell(row, HOLE),
                                name -> new Log(name.isEmpty() ? source.stem() : Words.oneLine(name), source))
                        .add(property, depth, value, factor);
            }
            SoundingFiles.warnOfUnread(source, heading, unread);
            if (property == Property.SPT_N) {
                reviewBlows(group, heading);
            }
        });
    }

    private void reviewBlows(AgsGroup group, String heading) {
        source.assume("Blow counts are as reported, without correction for energy or overburden.");
        long blank = group.rows.stream()
                .filter(row -> group.cell(row, heading).isEmpty())
                .count();
        if (blank > 0) {
            source.warn(
                    "missing-values",
                    "left out for having no " + heading + ": " + Words.count(blank, "test")
                            + ". If they met refusal, the rest understate the ground.");
        }
        long stopped = group.rows.stream()
                .filter(row -> SoundingFiles.number(group.cell(row, heading)) >= 50
                        && SoundingFiles.number(group.cell(row, "ISPT_NPEN")) < FULL_DRIVE)
                .count();
        if (stopped > 0) {
            source.warn(
                    "refusals-kept",
                    "kept with the blows that were counted, though stopped short of a full drive: "
                            + Words.count(stopped, "test") + ". They understate the ground.");
        }
    }

    /** On the national grid, or if no location is on it, on the local one. */
    private void place(AgsGroup group) {
        boolean national = group.rows.stream()
                .anyMatch(row -> !group.cell(row, "LOCA_NATE").isEmpty());
        List<String> axes = national ? List.of("LOCA_NATE", "LOCA_NATN") : List.of("LOCA_LOCX", "LOCA_LOCY");
        for (AgsGroup.Line row : group.rows) {
            double[] place = axes.stream()
                    .mapToDouble(axis -> SoundingFiles.number(group.cell(row, axis))
                            * Units.factor(group.cell(group.units(), axis), "m").orElse(1))
                    .toArray();
            if (!national || place[0] != 0 || place[1] != 0) {
                Optional.ofNullable(logs.get(group.cell(row, HOLE))).ifPresent(log -> log.standsAt(place[0], place[1]));
            }
        }
    }
}
