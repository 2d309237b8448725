package org.geobeta.data.internal;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geobeta.data.internal.catalogue.CatalogueData;
import org.geobeta.data.internal.catalogue.Earthquake;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Describes an earthquake catalogue. */
final class CatalogueFindings {
    private static final Column EVENTS = Column.of("events", "Events", "", Column.Style.GIVEN);

    private static final Table SUMMARY = Table.of(
            "catalogue",
            "The catalogue",
            "All its events, of every type. Times are in UTC.",
            EVENTS,
            Column.of("min_magnitude", "Least magnitude", "", Column.Style.GIVEN),
            Column.of("max_magnitude", "Greatest", "", Column.Style.GIVEN),
            Column.of("mean_magnitude", "Mean", "", Column.Style.COMPUTED),
            Column.text("earliest", "Earliest"),
            Column.text("latest", "Latest"));

    private static final Table TYPES = Table.of(
                    "event_types", "Types of event", "", Column.text("type", "Type"), EVENTS)
            .showing("type", "events");
    private static final Table SCALES =
            Table.of("magnitude_types", "Types of magnitude", "", Column.text("type", "Type"), EVENTS);
    private static final Table DECADES = Table.of(
                    "decades",
                    "Events by decade and magnitude",
                    "A range is complete from the decade in which its count levels off.",
                    Column.of("decade", "Decade", "", Column.Style.GIVEN),
                    Column.of("magnitude", "Magnitude from", "", Column.Style.GIVEN),
                    EVENTS)
            .pivoted(List.of("decade"), List.of("magnitude"), "events");

    private CatalogueFindings() {}

    static Findings of(CatalogueData data) {
        List<Earthquake> events = data.events();
        DoubleSummaryStatistics sizes =
                events.stream().mapToDouble(Earthquake::magnitude).summaryStatistics();
        Table summary = SUMMARY.withRows(List.of(Table.row(
                events.size(),
                sizes.getMin(),
                sizes.getMax(),
                sizes.getAverage(),
                data.earliest().toString(),
                data.latest().toString())));
        String contents = "It holds " + Words.count(events.size(), "event") + " of magnitude "
                + Digits.span(sizes, Digits::exact) + ", from " + LocalDate.ofInstant(data.earliest(), ZoneOffset.UTC)
                + " to " + LocalDate.ofInstant(data.latest(), ZoneOffset.UTC) + ".";
        Figure figure = Figure.lines(
                        "decades",
                        DECADES.title(),
                        DECADES.note(),
                        DECADES,
                        Figure.Axis.linear("decade"),
                        Figure.Axis.log("events"))
                .by("magnitude");
        return new Findings(
                data.reading(),
                List.of(contents),
                List.of(
                        summary,
                        counted(TYPES, events, Earthquake::type),
                        counted(SCALES, events, Earthquake::magnitudeType),
                        decades(events, sizes)),
                List.of(figure),
                List.of());
    }

    private static Table counted(Table layout, List<Earthquake> events, Function<Earthquake, String> word) {
        return layout.withRows(events.stream()
                .map(word)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> Table.row(entry.getKey(), entry.getValue()))
                .toList());
    }

    private static Table decades(List<Earthquake> events, DoubleSummaryStatistics sizes) {
        double width = sizes.getMax() - sizes.getMin() > 5 ? 1 : 0.5;
        int first = (int) Math.floor(sizes.getMin() / width);
        int bins = (int) Math.floor(sizes.getMax() / width) - first + 1;
        Map<Integer, int[]> counts = new TreeMap<>();
        events.forEach(event -> counts.computeIfAbsent(
                        event.time().atOffset(ZoneOffset.UTC).getYear() / 10 * 10, decade -> new int[bins])[
                (int) Math.floor(event.magnitude() / width) - first]++);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        counts.forEach((decade, byBin) -> IntStream.range(0, bins)
                .forEach(bin -> rows.add(Table.row(decade, (first + bin) * width, byBin[bin]))));
        return DECADES.withRows(rows);
    }
}
