package org.geobeta.study.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Some rows of a table, read by column name. Headlines and summaries are made from them. */
public record Rows(Table table, List<List<@Nullable Object>> rows) {
    public static Rows of(Table table) {
        return new Rows(table, table.rows());
    }

    public int size() {
        return rows.size();
    }

    /** The numbers of a column; nulls are left out. */
    public DoubleSummaryStatistics range(String column) {
        int index = table.indexOf(column);
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (List<@Nullable Object> row : rows) {
            if (row.get(index) instanceof Number value) {
                range.accept(value.doubleValue());
            }
        }
        return range;
    }

    /** The different values of a column, as text. */
    public List<String> texts(String column) {
        int index = table.indexOf(column);
        return rows.stream().map(row -> Cells.given(row.get(index))).distinct().toList();
    }

    /** The first row's value, as text. */
    public String text(String column) {
        return Cells.given(rows.get(0).get(table.indexOf(column)));
    }

    public Rows where(String column, Predicate<@Nullable Object> test) {
        int index = table.indexOf(column);
        return new Rows(
                table, rows.stream().filter(row -> test.test(row.get(index))).toList());
    }

    /** The rows that hold a column's least number. */
    public Rows withLeast(String column) {
        Double least = range(column).getMin();
        return where(column, least::equals);
    }

    /** The rows for each combination of some columns, in the order in which they first appear. */
    public List<Rows> groups(String... columns) {
        int[] indices = Arrays.stream(columns).mapToInt(table::indexOf).toArray();
        Map<List<@Nullable Object>, List<List<@Nullable Object>>> groups = new LinkedHashMap<>();
        for (List<@Nullable Object> row : rows) {
            groups.computeIfAbsent(
                            Arrays.stream(indices)
                                    .<@Nullable Object>mapToObj(row::get)
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(row);
        }
        return groups.values().stream().map(members -> new Rows(table, members)).toList();
    }
}
