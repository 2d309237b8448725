package org.geobeta.sounding;

/** An estimate with its 95% interval. An end that the data do not bound is 0 or infinite. */
public record Interval(double value, double low, double high) {
    /** Whether the data bound a length on both sides. */
    public boolean isBounded() {
        return low > 0 && Double.isFinite(high);
    }
}
