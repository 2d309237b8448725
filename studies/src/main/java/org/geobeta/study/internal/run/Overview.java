package org.geobeta.study.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geobeta.study.internal.result.Cells;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A large run at a glance: the range of its main quantity, the case that governs, and a map. */
public final class Overview {
    public static final String TABLE = "overview";
    public static final String SITE = "site";

    /** True in the row that holds the worst value of all. */
    public static final String GOVERNS = "governs";

    static final String MAP = "site_map";

    /** The results that are compared with each other. */
    private static final class Peers {
        private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        private final Map<String, Double> worstBySite = new LinkedHashMap<>();
        private List<@Nullable Object> worstRow = List.of();
        private long missing;
    }

    private final Criterion criterion;
    private final Table table;
    private final Column quantity;
    private final List<String> swept;
    private final Map<List<@Nullable Object>, Peers> groups = new LinkedHashMap<>();

    private Overview(Criterion criterion, Table table, List<String> swept) {
        this.criterion = criterion;
        this.table = table;
        this.swept = swept;
        int column = table.indexOf(criterion.column());
        int site = table.indexOf(SITE);
        int[] by = criterion.by().stream().mapToInt(table::indexOf).toArray();
        quantity = table.columns().get(column);
        for (List<@Nullable Object> row : table.rows()) {
            Peers peers = groups.computeIfAbsent(
                    Arrays.stream(by).<@Nullable Object>mapToObj(row::get).toList(), unused -> new Peers());
            double value = row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
            if (Double.isNaN(value)) {
                peers.missing++;
            } else {
                peers.worstRow = peers.values.getCount() == 0 || worse(value, worst(peers)) != worst(peers)
                        ? row
                        : peers.worstRow;
                peers.values.accept(value);
            }
            if (site >= 0) {
                peers.worstBySite.merge(String.valueOf(row.get(site)), value, this::worse);
            }
        }
    }

    /** Whether a table speaks of all cases together. */
    public static boolean isSummary(Table table) {
        return Set.of(TABLE, MAP, CommonFactor.TABLE).contains(table.name());
    }

    /** By the first criterion whose table has rows. */
    static Optional<Summary> of(List<Criterion> criteria, List<Table> tables, List<String> swept) {
        return criteria.stream()
                .flatMap(criterion -> tables.stream()
                        .filter(table -> table.name().equals(criterion.table().name())
                                && !table.rows().isEmpty())
                        .map(table -> Map.entry(criterion, table)))
                .findFirst()
                .map(found -> new Overview(found.getKey(), found.getValue(), swept).summary(tables));
    }

    /** NaN if either is. */
    private double worse(double a, double b) {
        return criterion.lowGoverns() ? Math.min(a, b) : Math.max(a, b);
    }

    private double worst(Peers peers) {
        return criterion.lowGoverns() ? peers.values.getMin() : peers.values.getMax();
    }

    private String cell(List<@Nullable Object> row, String column) {
        return row.isEmpty() || table.indexOf(column) < 0 ? "" : Cells.shown(table, row, table.indexOf(column));
    }

    private String sweptValues(List<@Nullable Object> row) {
        return row.isEmpty()
                ? ""
                : swept.stream().map(key -> key + " = " + cell(row, key)).collect(Collectors.joining(", "));
    }

    private Table layout(String name, String title, String note, Column... own) {
        return Table.of(
                name,
                title,
                note,
                Stream.concat(
                                criterion.by().stream()
                                        .map(column -> table.columns().get(table.indexOf(column))),
                                Arrays.stream(own))
                        .toArray(Column[]::new));
    }

    private static List<@Nullable Object> row(List<@Nullable Object> group, @Nullable Object... own) {
        List<@Nullable Object> row = new ArrayList<>(group);
        row.addAll(Table.row(own));
        return row;
    }

    private Column valued(String name, String label) {
        return Column.of(name, label, quantity.unit(), Column.Style.COMPUTED);
    }

    private Summary summary(List<Table> all) {
        Optional<Peers> governing = groups.values().stream()
                .filter(peers -> peers.values.getCount() > 0)
                .min(Comparator.comparingDouble(peers -> criterion.lowGoverns() ? worst(peers) : -worst(peers)));
        Table overview = layout(
                TABLE,
                "Overview",
                "The column " + quantity.name() + " of " + table.name()
                        + ".csv, over all sites and cases. The warnings say why a result has no value.",
                Column.of("results", "Results", "", Column.Style.GIVEN),
                Column.of("missing", "Without a value", "", Column.Style.GIVEN),
                valued("least", "Least"),
                valued("mean", "Mean"),
                valued("greatest", "Greatest"),
                Column.text(SITE, "Governing site"),
                Column.text("case", "Governing case"),
                Column.text(GOVERNS, "Worst of all"));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        groups.forEach((group, peers) -> {
            boolean any = peers.values.getCount() > 0;
            rows.add(row(
                    group,
                    peers.values.getCount() + peers.missing,
                    peers.missing,
                    any ? peers.values.getMin() : null,
                    any ? peers.values.getAverage() : null,
                    any ? peers.values.getMax() : null,
                    cell(peers.worstRow, SITE),
                    sweptValues(peers.worstRow),
                    governing.equals(Optional.of(peers))));
        });
        List<Table> tables = new ArrayList<>(List.of(overview.withRows(rows)
                .showing(overview.columns().stream()
                        .map(Column::name)
                        .filter(name -> !name.equals(GOVERNS))
                        .toArray(String[]::new))));
        Optional<Table> map = map(all);
        map.ifPresent(tables::add);
        List<Figure> figures = map.stream()
                .map(places -> Figure.of(
                                MAP,
                                "Map of the sites",
                                "Each site has its " + (criterion.lowGoverns() ? "lowest" : "highest")
                                        + " value of all cases, and the worst are darkest. A cross marks a site where some case has no value.",
                                Figure.Type.MAP,
                                places,
                                Figure.Axis.linear("longitude"),
                                Figure.Axis.linear("latitude"))
                        .colouring(List.of(criterion.lowGoverns() ? "least" : "greatest"))
                        .choosing(criterion.by().stream()
                                .map(column -> Figure.Choice.of(
                                        column,
                                        governing
                                                .map(peers -> peers.worstRow.get(table.indexOf(column)))
                                                .orElse(null)))
                                .toArray(Figure.Choice[]::new)))
                .toList();
        Map<String, Object> values = new HashMap<>();
        governing.ifPresent(peers -> swept.forEach(key -> Optional.ofNullable(peers.worstRow.get(table.indexOf(key)))
                .ifPresent(value -> values.put(key, value))));
        return new Summary(
                tables, figures, governing.map(this::sentence).stream().toList(), List.of(), values);
    }

    private static String spoken(String column) {
        return column.replace('_', ' ');
    }

    private String sentence(Peers peers) {
        List<@Nullable Object> row = peers.worstRow;
        long missing = groups.values().stream().mapToLong(each -> each.missing).sum();
        String where = Stream.of(cell(row, SITE), sweptValues(row))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", with "));
        String which = criterion.by().stream()
                .filter(column -> groups.size() > 1 && !cell(row, column).isEmpty())
                .map(column -> spoken(column) + " " + cell(row, column))
                .collect(Collectors.joining(", "));
        return "The governing case is " + where + ": its " + spoken(quantity.name()) + " is "
                + cell(row, quantity.name()) + (which.isEmpty() ? "" : " (" + which + ")") + "."
                + (missing == 0
                        ? ""
                        : " That leaves aside " + Words.count(missing, "result")
                                + " without a value, which may be worse.");
    }

    /** From the first table that gives sites their coordinates. */
    private Optional<Table> map(List<Table> all) {
        Map<String, List<Object>> places = new HashMap<>();
        for (Table source : all.stream()
                .filter(each -> Stream.of(SITE, "longitude", "latitude").allMatch(name -> each.indexOf(name) >= 0))
                .limit(1)
                .toList()) {
            for (List<@Nullable Object> row : source.rows()) {
                if (row.get(source.indexOf("longitude")) instanceof Double east
                        && row.get(source.indexOf("latitude")) instanceof Double north) {
                    places.putIfAbsent(String.valueOf(row.get(source.indexOf(SITE))), List.of(east, north));
                }
            }
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        groups.forEach((group, peers) ->
                peers.worstBySite.forEach((site, value) -> Optional.ofNullable(places.get(site))
                        .ifPresent(place ->
                                rows.add(row(group, site, place.get(0), place.get(1), value.isNaN() ? null : value)))));
        return places.size() < 2 || rows.isEmpty()
                ? Optional.empty()
                : Optional.of(layout(
                                MAP,
                                "The sites on the map",
                                "",
                                Column.text(SITE, "Site"),
                                Column.of("longitude", "Longitude", "deg", Column.Style.GIVEN),
                                Column.of("latitude", "Latitude", "deg", Column.Style.GIVEN),
                                valued(criterion.lowGoverns() ? "least" : "greatest", quantity.label()))
                        .withRows(rows));
    }
}
