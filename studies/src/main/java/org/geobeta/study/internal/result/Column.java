package org.geobeta.study.internal.result;

/**
 * A column of a table.
 *
 * @param unit empty for none
 * @param whenNull what people are shown in place of null
 */
public record Column(String name, String label, String unit, Style style, String whenNull) {
    /** The column that holds the errors of a table's sampled column. */
    public static final Column STANDARD_ERROR = new Column("standard_error", "Standard error", "", Style.ERROR, "");

    /** How many digits people are shown. Files always hold them all. */
    public enum Style {
        /** Text, counts and values that were typed. */
        GIVEN,
        /** Three significant digits. */
        COMPUTED,
        /** Up to three significant digits, for values that may be typed or computed. */
        BRIEF,
        /** No decimals. */
        WHOLE,
        /** Three decimals. */
        DECIMAL,
        /** A return period, to four digits. */
        YEARS,
        /** As many as {@link Column#STANDARD_ERROR} supports. */
        SAMPLED,
        /** The same without the limit of three digits, for a value whose level says nothing of its precision. */
        PRECISE,
        /** Two decimals, rounded up, for a size that must not fall short. */
        AT_LEAST,
        /** Two decimals, rounded down, for a factor that must not be exceeded. */
        AT_MOST,
        /** The reliability index of the table's sampled probability. */
        INDEX,
        ERROR,
        /** A fraction, shown as a percentage. */
        SHARE
    }

    public static Column of(String name, String label, String unit, Style style) {
        return new Column(name, label, unit, style, "n/a");
    }

    public static Column text(String name, String label) {
        return new Column(name, label, "", Style.GIVEN, "");
    }

    public Column nullMeans(String text) {
        return new Column(name, label, unit, style, text);
    }

    /** The label with its unit. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
