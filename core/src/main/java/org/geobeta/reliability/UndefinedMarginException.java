package org.geobeta.reliability;

import java.util.Map;

/** A limit state gave NaN for values that are likely enough to matter. */
public final class UndefinedMarginException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Map<String, Double> values;

    UndefinedMarginException(Map<String, Double> values) {
        super("the limit state is not a number at " + values);
        this.values = values;
    }

    /** Each variable's value at one such point, in the problem's order. */
    public Map<String, Double> values() {
        return values;
    }
}
