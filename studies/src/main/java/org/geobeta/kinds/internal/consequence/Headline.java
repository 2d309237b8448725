package org.geobeta.kinds.internal.consequence;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.geobeta.study.internal.result.Rows;
import org.geobeta.study.internal.result.Table;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The answer in a sentence on the factors, and one each on the worst case and the sampled check. */
final class Headline {
    private static final int MOST_LEVELS = 6;

    private Headline() {}

    static List<String> of(List<Table> tables) {
        Rows factors = Rows.of(Layouts.among(tables, Layouts.FACTORS));
        Rows worst = Rows.of(Layouts.among(tables, Layouts.WORST_CASE));
        Rows sampled = Rows.of(Layouts.among(tables, Layouts.SAMPLED_PF)).where("square", "fixed"::equals);
        Predicate<@Nullable Object> isTypical = name -> "typical".equalsIgnoreCase(String.valueOf(name))
                || factors.texts("level").size() == 1;
        List<Rows> others = Rows.of(Layouts.among(tables, Layouts.RECOMMENDED))
                .where("level", isTypical.negate())
                .groups("level", "target");

        List<String> sentences = new ArrayList<>();
        if (!others.isEmpty()) {
            sentences.add("The consequence factor is "
                    + Words.some(others.stream().map(Headline::level).toList(), MOST_LEVELS)
                    + (factors.size() > others.size() + 1 ? ", taking the most cautious of all cases." : "."));
        }
        DoubleSummaryStatistics typical = factors.where("level", isTypical).range("target");
        sentences.add("The resistance factor"
                + (typical.getCount() == 0 ? "" : " for the typical target of " + Digits.span(typical, Digits::brief))
                + " is " + Digits.span(factors.range("resistance_factor"), Digits::roundedDown)
                + ". At the worst correlation length, "
                + Digits.span(worst.range("correlation_length"), length -> Digits.significant(length, 2)) + " m, it is "
                + Digits.span(worst.range("resistance_factor"), Digits::roundedDown) + ". Factors are rounded down.");
        if (sampled.range("over_target").getCount() > 0) {
            sentences.add(
                    "Sampling gives " + Digits.span(sampled.range("over_target"), ratio -> Digits.significant(ratio, 2))
                            + " times the target probability at these factors, which come from the closed form.");
        }
        double excess = factors.range("exact_load_over_target").getMax();
        if (excess > SampledCheck.APART) {
            sentences.add(
                    "The closed form is unsafe where the load's scatter governs: with the true load, its factors give up to "
                            + Digits.significant(excess, 2) + " times the target probability.");
        }
        return sentences;
    }

    private static String level(Rows row) {
        return Digits.decimals(row.range("consequence_factor").getMin(), 2) + " for the level " + row.text("level")
                + " (target " + Digits.brief(row.range("target").getMin()) + ")";
    }
}
