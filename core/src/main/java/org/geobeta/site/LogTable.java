package org.geobeta.site;

import java.util.Arrays;
import java.util.List;
import org.geobeta.internal.Require;

/** Values joined by straight lines against the logarithm of a rising argument. */
final class LogTable {
    private final double[] logs;
    private final double[] values;

    LogTable(List<Double> arguments, List<Double> values) {
        if (arguments.size() != values.size() || values.size() < 2) {
            throw new IllegalArgumentException("the lists have " + arguments.size() + " and " + values.size()
                    + " values; give the same number of each, and at least two");
        }
        logs = arguments.stream()
                .mapToDouble(argument -> Math.log(Require.positive("a table's argument", argument)))
                .toArray();
        this.values = values.stream()
                .mapToDouble(value -> Require.finite("a table's value", value))
                .toArray();
        for (int i = 1; i < logs.length; i++) {
            Require.that(logs[i] > logs[i - 1], "a table's argument", arguments.get(i), "above the one before it");
        }
    }

    /** Beyond its ends the table is level. */
    double held(double argument) {
        return at(Math.max(logs[0], Math.min(logs[logs.length - 1], Math.log(argument))));
    }

    /** Beyond its ends the end segments go on. */
    double extended(double argument) {
        return at(Math.log(argument));
    }

    private double at(double log) {
        int found = Arrays.binarySearch(logs, log);
        int left = Math.max(0, Math.min(logs.length - 2, found >= 0 ? found : -found - 2));
        return values[left] + (values[left + 1] - values[left]) * (log - logs[left]) / (logs[left + 1] - logs[left]);
    }
}
