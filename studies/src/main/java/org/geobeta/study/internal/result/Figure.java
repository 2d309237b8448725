package org.geobeta.study.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view of a table. Every other part names that table's columns.
 *
 * @param series one line or bar for each combination of these columns
 * @param panel one panel for each combination of these columns
 * @param choices columns of which one value is shown at a time
 * @param marked on lines, a column that is true for the points to mark
 * @param faded on lines, a column that is true for the points to draw faintly
 * @param values for a field, the columns that are drawn in colour, a panel each
 * @param outlines for a field, the table of rectangles to draw on it: name, x_from, x_to, depth_from, depth_to
 */
public record Figure(
        String name,
        String title,
        String caption,
        Type type,
        String table,
        Axis x,
        Axis y,
        List<String> series,
        List<String> panel,
        List<Choice> choices,
        List<Target> targets,
        @Nullable String marked,
        @Nullable String faded,
        List<String> values,
        @Nullable String outlines) {
    public enum Type {
        LINES,
        STACKED_BARS,
        FIELD
    }

    public record Axis(String column, boolean log) {
        public static Axis linear(String column) {
            return new Axis(column, false);
        }

        public static Axis log(String column) {
            return new Axis(column, true);
        }
    }

    /** The value of the first column that is nearest to {@code initial} is shown first; null means the first one. */
    public record Choice(List<String> columns, @Nullable Object initial) {
        public static Choice of(String column, @Nullable Object initial) {
            return new Choice(List.of(column), initial);
        }
    }

    /** A horizontal line. */
    public record Target(double value, String label) {}

    public static Figure of(String name, String title, String caption, Type type, Table table, Axis x, Axis y) {
        return new Figure(
                name,
                title,
                caption,
                type,
                table.name(),
                x,
                y,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                List.of(),
                null);
    }

    public Figure split(List<String> newSeries, List<String> newPanel, List<Choice> newChoices) {
        return new Figure(
                name,
                title,
                caption,
                type,
                table,
                x,
                y,
                newSeries,
                newPanel,
                newChoices,
                targets,
                marked,
                faded,
                values,
                outlines);
    }

    public Figure withTargets(List<Target> newTargets) {
        return new Figure(
                name,
                title,
                caption,
                type,
                table,
                x,
                y,
                series,
                panel,
                choices,
                newTargets,
                marked,
                faded,
                values,
                outlines);
    }

    public Figure marking(String markedColumn, String fadedColumn) {
        return new Figure(
                name,
                title,
                caption,
                type,
                table,
                x,
                y,
                series,
                panel,
                choices,
                targets,
                markedColumn,
                fadedColumn,
                values,
                outlines);
    }

    public Figure colouring(List<String> columns, Table rectangles) {
        return new Figure(
                name,
                title,
                caption,
                type,
                table,
                x,
                y,
                series,
                panel,
                choices,
                targets,
                marked,
                faded,
                columns,
                rectangles.name());
    }

    /** The same view against another column. */
    public Figure against(Axis axis, String nameSuffix, String titleSuffix) {
        return new Figure(
                name + nameSuffix,
                title + titleSuffix,
                caption,
                type,
                table,
                axis,
                y,
                series,
                panel,
                choices,
                targets,
                marked,
                faded,
                values,
                outlines);
    }
}
