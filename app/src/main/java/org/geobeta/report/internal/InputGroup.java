package org.geobeta.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inputs under one key, or under one item of a list, each by the rest of its path. */
public record InputGroup(String heading, List<InputLine> lines) {
    private static final Pattern PATH = Pattern.compile("([^.]+(?:\\.\\d+)?)\\.(.+)");

    /** Keys that stand alone come first, under no heading. */
    public static List<InputGroup> of(List<InputLine> inputs) {
        Map<String, List<InputLine>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        for (InputLine line : inputs) {
            Matcher path = PATH.matcher(line.key());
            boolean nested = path.matches();
            groups.computeIfAbsent(nested ? path.group(1) : "", heading -> new ArrayList<>())
                    .add(new InputLine(
                            nested ? path.group(2) : line.key(),
                            line.value(),
                            line.unit().replace("m3", "m³")));
        }
        return groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new InputGroup(group.getKey(), group.getValue()))
                .toList();
    }
}
