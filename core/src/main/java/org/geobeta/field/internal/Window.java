package org.geobeta.field.internal;

/** A weighted average over a rectangle of cells. Its cells are numbered column by column. */
public record Window(Span columns, Span rows) {
    public int size() {
        return columns.size() * rows.size();
    }

    public double weight(int cell) {
        return columns.weight(cell / rows.size()) * rows.weight(cell % rows.size());
    }
}
