package org.geobeta.kinds.internal.calibration;

import static org.geobeta.kinds.internal.calibration.Layouts.INTEGRATION;
import static org.geobeta.kinds.internal.calibration.Layouts.SITE;
import static org.geobeta.kinds.internal.calibration.Layouts.TARGET;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.geobeta.footing.Integration;
import org.geobeta.footing.RequiredFactor;
import org.geobeta.kinds.internal.common.Index;
import org.geobeta.kinds.internal.common.Warnings;
import org.geobeta.study.internal.result.Cells;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The answer in a sentence for each target. It quotes the complete integration wherever that was computed. */
final class Headline {
    private static final int MOST_TARGETS = 6;
    private static final String COMPLETE = Word.spelling(Integration.COMPLETE);

    private Headline() {}

    static List<String> of(Table required, Table failure) {
        List<Map<String, @Nullable Object>> tabulated = quoted(failure);
        Map<Object, List<Map<String, @Nullable Object>>> byTarget = new LinkedHashMap<>();
        quoted(required)
                .forEach(row -> byTarget.computeIfAbsent(
                                Objects.requireNonNull(row.get(TARGET.name())), target -> new ArrayList<>())
                        .add(row));
        List<String> sentences = new ArrayList<>();
        byTarget.values().stream().limit(MOST_TARGETS).map(Headline::sentence).forEach(sentences::add);
        if (byTarget.size() > MOST_TARGETS) {
            sentences.add("The table has " + Words.count(byTarget.size() - MOST_TARGETS, "more target") + ".");
        }
        if (byTarget.isEmpty()) {
            DoubleSummaryStatistics pf = range(tabulated, Layouts.PF);
            sentences.add(
                    pf.getCount() == 0
                            ? "No lifetime failure probability could be resolved."
                            : "The lifetime failure probability is "
                                    + Digits.span(pf, value -> Digits.significant(value, 2))
                                    + " at a resistance factor of "
                                    + Digits.span(
                                            range(
                                                    tabulated.stream()
                                                            .filter(row -> row.get(Layouts.PF.name()) != null)
                                                            .toList(),
                                                    Layouts.FACTOR),
                                            Digits::exact)
                                    + "." + caution(tabulated));
        }
        sentences.add(scope(tabulated));
        return sentences;
    }

    private static List<Map<String, @Nullable Object>> quoted(Table table) {
        int column = table.indexOf(INTEGRATION.name());
        boolean anyComplete = table.rows().stream().anyMatch(row -> COMPLETE.equals(row.get(column)));
        return table.rows().stream()
                .filter(row -> !anyComplete || COMPLETE.equals(row.get(column)))
                .map(table::byName)
                .toList();
    }

    private static String sentence(List<Map<String, @Nullable Object>> rows) {
        double target = range(rows, TARGET).getMin();
        String name = String.valueOf(rows.get(0).get(Layouts.TARGET_NAME.name()));
        String goal = "a lifetime failure probability of " + Digits.brief(target) + " in "
                + Digits.span(range(rows, Layouts.LIFETIME), Digits::exact) + " years " + Index.describe(target, name);
        DoubleSummaryStatistics factors = range(rows, Layouts.FACTOR);
        List<String> clauses = new ArrayList<>();
        if (factors.getCount() > 0) {
            clauses.add("the resistance factor is " + Digits.span(factors, Digits::roundedDown) + ", for footings "
                    + Digits.span(range(rows, Layouts.WIDTH), width -> Digits.significant(width, 2))
                    + " m wide on mean soil");
        }
        exception(rows, RequiredFactor.Status.UNREACHABLE, "no resistance factor is enough")
                .ifPresent(clauses::add);
        exception(
                        rows,
                        RequiredFactor.Status.ALWAYS_MET,
                        "any factor up to " + Digits.exact(RequiredFactor.LARGEST) + " will do")
                .ifPresent(clauses::add);
        exception(rows, RequiredFactor.Status.UNRESOLVED, "there were too few samples to find the factor")
                .ifPresent(clauses::add);
        return "For " + goal + ", " + String.join("; ", clauses) + "." + caution(rows);
    }

    private static String caution(List<Map<String, @Nullable Object>> rows) {
        double share = range(rows, Layouts.EXTRAPOLATED).getMax();
        return share > Warnings.LARGE_SHARE
                ? " Up to " + Digits.percentAtMost(share) + " of that risk comes from beyond the hazard data."
                : "";
    }

    private static Optional<String> exception(
            List<Map<String, @Nullable Object>> rows, RequiredFactor.Status status, String clause) {
        long count = rows.stream()
                .filter(row -> Word.spelling(status).equals(row.get(Layouts.OUTCOME.name())))
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        count == rows.size() ? clause : "in " + count + " of " + rows.size() + " designs " + clause);
    }

    private static String scope(List<Map<String, @Nullable Object>> rows) {
        List<String> sites = rows.stream()
                .map(row -> String.valueOf(row.get(SITE.name())))
                .distinct()
                .toList();
        List<@Nullable Object> designs = rows.stream()
                .<@Nullable Object>map(row -> row.get(Layouts.DESIGN_PERIOD.name()))
                .distinct()
                .toList();
        String design = designs.size() > 1
                ? designs.size() + " choices of design earthquake"
                : designs.get(0) == null
                        ? "a design without an earthquake"
                        : "a design for the " + Cells.given(designs.get(0)) + "-year earthquake";
        return "This holds for " + (sites.size() > 4 ? sites.size() + " sites" : Words.list(sites, "and")) + ", with "
                + design + ", and counts "
                + (COMPLETE.equals(rows.get(0).get(INTEGRATION.name()))
                        ? "earthquakes of every return period."
                        : "only return periods of 52 to 3134 years, as the paper did.");
    }

    private static DoubleSummaryStatistics range(List<Map<String, @Nullable Object>> rows, Column column) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Map<String, @Nullable Object> row : rows) {
            if (row.get(column.name()) instanceof Double value) {
                range.accept(value);
            }
        }
        return range;
    }
}
