package org.geobeta.study.internal.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.shape.Measure;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Joins what the cases of a sweep give into one result. */
final class CaseMerger<I> {

    private static final double WIDE_RATIO = 50;

    private static final int NAMED_CASES = 5;

    private final Sweep sweep;
    private final List<Case<I>> cases;
    private final List<String> names;

    CaseMerger(Sweep sweep, List<Case<I>> cases) {
        this.sweep = sweep;
        this.cases = cases;
        names = sweep.keys().stream().map(Sweep.Swept::name).toList();
    }

    List<Table> tables(List<Outcome> outcomes) {
        return names.isEmpty()
                ? outcomes.get(0).tables()
                : IntStream.range(0, outcomes.get(0).tables().size())
                        .mapToObj(index -> merge(outcomes.stream()
                                .map(outcome -> outcome.tables().get(index))
                                .toList()))
                        .toList();
    }

    /** Swept keys lead. Where a table already has a column of that name, its own values move to the front. */
    private Table merge(List<Table> parts) {
        Table first = parts.get(0);
        List<Column> columns = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            int own = first.indexOf(names.get(k));
            columns.add(
                    own >= 0
                            ? first.columns().get(own)
                            : Column.of(names.get(k), names.get(k), unit(k), Column.Style.GIVEN)
                                    .nullMeans("any"));
        }
        first.columns().stream()
                .filter(column -> !names.contains(column.name()))
                .forEach(columns::add);
        int[] sources = columns.stream()
                .mapToInt(column -> first.indexOf(column.name()))
                .toArray();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int c = 0; c < (first.illustration() ? 1 : parts.size()); c++) {
            List<Object> swept =
                    cases.get(c).sweptValues().stream().map(Measure::bare).toList();
            for (List<@Nullable Object> row : parts.get(c).rows()) {
                @Nullable Object[] cells = new Object[sources.length];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = sources[i] >= 0
                            ? row.get(sources[i])
                            : first.sameFor().test(names.get(i)) ? null : swept.get(i);
                }
                rows.add(Table.row(cells));
            }
        }
        String note = first.illustration() && cases.size() > 1
                ? first.note() + " Only the first case of the sweep is kept."
                : first.note();
        return new Table(
                first.name(),
                first.title(),
                note,
                List.copyOf(columns),
                widen(first),
                first.illustration(),
                first.sameFor(),
                names.stream().anyMatch(first.sameFor())
                        ? rows.stream().distinct().toList()
                        : List.copyOf(rows));
    }

    private String unit(int key) {
        return Measure.unitOf(
                cases.stream().map(each -> each.sweptValues().get(key)).toList());
    }

    private Table.@Nullable Pivot widen(Table table) {
        Table.Pivot pivot = table.pivot();
        if (pivot == null) {
            return null;
        }
        List<String> down = Stream.concat(
                        names.stream()
                                .filter(name -> !pivot.across().contains(name)
                                        && !pivot.value().equals(name)
                                        && !table.sameFor().test(name)),
                        pivot.down().stream())
                .distinct()
                .toList();
        return new Table.Pivot(down, pivot.across(), pivot.value());
    }

    /** Whether a swept key is best plotted on a logarithmic axis. */
    boolean isWide(String name) {
        int key = names.indexOf(name);
        DoubleSummaryStatistics values = cases.stream()
                .mapToDouble(each -> each.sweptValues().get(key) instanceof Measure measure
                        ? measure.value().doubleValue()
                        : 0)
                .summaryStatistics();
        return values.getMin() > 0 && values.getMax() >= WIDE_RATIO * values.getMin();
    }

    /** Each warning once, with the cases that it holds for unless it holds for all. */
    List<Warning> warnings(List<List<Warning>> byCase) {
        Map<Warning, NavigableSet<Integer>> found = new LinkedHashMap<>();
        for (int c = 0; c < byCase.size(); c++) {
            for (Warning warning : byCase.get(c)) {
                found.computeIfAbsent(warning, unused -> new TreeSet<>()).add(c);
            }
        }
        return found.entrySet().stream()
                .map(entry -> labelled(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Warning labelled(Warning warning, NavigableSet<Integer> where) {
        if (where.size() == cases.size()) {
            return warning;
        }
        String more = where.size() > NAMED_CASES ? "; and " + Words.count(where.size() - NAMED_CASES, "more case") : "";
        String values = where.stream()
                .limit(NAMED_CASES)
                .map(c -> cases.get(c).values())
                .collect(Collectors.joining("; "));
        return new Warning(
                warning.code(),
                warning.message() + " (Where " + String.join(", ", names) + " = " + values + more + ".)");
    }

    /** The first case, normalised, with the sweep written out. */
    Map<?, ?> inputs() {
        Map<Object, Object> inputs =
                new LinkedHashMap<>((Map<?, ?>) cases.get(0).normalised());
        List<Map<String, List<Object>>> entries = new ArrayList<>();
        for (int e = 0; e < sweep.entries().size(); e++) {
            int stride = sweep.casesPerValue(e);
            Map<String, List<Object>> entry = new LinkedHashMap<>();
            for (Sweep.Swept key : sweep.entries().get(e)) {
                int column = names.indexOf(key.name());
                entry.put(
                        key.name(),
                        IntStream.range(0, key.values().size())
                                .mapToObj(
                                        i -> cases.get(i * stride).sweptValues().get(column))
                                .toList());
            }
            entries.add(entry);
        }
        inputs.remove(Sweep.KEY);
        if (!entries.isEmpty()) {
            inputs.put(Sweep.KEY, entries);
        }
        return inputs;
    }
}
