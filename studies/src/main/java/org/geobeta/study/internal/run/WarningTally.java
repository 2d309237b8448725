package org.geobeta.study.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.text.Words;

/** Each warning once, with the cases that it holds for. Of one code only so many are kept, and the rest are counted. */
final class WarningTally {
    private static final int MOST_OF_A_CODE = 500;
    private static final int NAMED_CASES = 5;

    /** The first few of a warning's cases, and how many there are. */
    private static final class Where {
        private final List<Integer> named = new ArrayList<>();
        private int count;
        private int last = -1;
    }

    private final Map<Warning, Where> found = new LinkedHashMap<>();
    private final Map<String, Integer> kept = new HashMap<>();
    private final Map<String, Long> dropped = new LinkedHashMap<>();

    /** Cases come in their order. */
    void add(Warning warning, int caseIndex) {
        if (!found.containsKey(warning) && kept.merge(warning.code(), 1, Integer::sum) > MOST_OF_A_CODE) {
            dropped.merge(warning.code(), 1L, Long::sum);
            return;
        }
        Where where = found.computeIfAbsent(warning, unused -> new Where());
        if (where.last != caseIndex && where.count++ < NAMED_CASES) {
            where.named.add(caseIndex);
        }
        where.last = caseIndex;
    }

    boolean isComplete() {
        return dropped.isEmpty();
    }

    List<Warning> list(Plan plan) {
        List<Warning> warnings = new ArrayList<>();
        found.forEach((warning, where) -> warnings.add(
                where.count == plan.cases()
                        ? warning
                        : new Warning(
                                warning.code(),
                                warning.message() + " (Where " + String.join(", ", plan.names()) + " = "
                                        + where.named.stream().map(plan::values).collect(Collectors.joining("; "))
                                        + (where.count > NAMED_CASES
                                                ? "; and " + Words.count(where.count - NAMED_CASES, "more case")
                                                : "")
                                        + ".)")));
        dropped.forEach((code, count) -> warnings.add(new Warning(
                code,
                "There are " + count + " more of this sort. A run's table " + Assembly.WARNINGS.name()
                        + " has them all.")));
        return warnings;
    }
}
