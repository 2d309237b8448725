package org.geobeta.kinds.internal.pile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.geobeta.pile.PileCalibration;
import org.geobeta.study.internal.result.Rows;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;

/** The answer in a sentence for each route, each target and the groups. */
final class Headline {
    private static final int MOST_TARGETS = 4;

    private Headline() {}

    static List<String> of(Rows reliability, Rows required, Rows groups) {
        List<String> sentences = new ArrayList<>();
        reliability.groups("route").stream().map(Headline::route).forEach(sentences::add);
        required.groups("target_beta").stream()
                .limit(MOST_TARGETS)
                .map(Headline::target)
                .forEach(sentences::add);
        if (groups.range("gain").getCount() > 0) {
            sentences.add("In a group of " + Digits.span(groups.range("piles"), Digits::exact)
                    + " under a rigid cap, the lifetime index changes by " + indices(groups, "gain") + ".");
        }
        return sentences;
    }

    private static String indices(Rows rows, String column) {
        return Digits.span(rows.range(column), beta -> Digits.decimals(beta, 2));
    }

    private static String route(Rows rows) {
        List<String> limits = rows.texts("limit");
        int piles = rows.texts("pile").size();
        int sites = rows.texts("site").size();
        String subject = "By " + rows.text("route") + ", "
                + (piles == 1
                        ? "the pile, " + Digits.span(rows.range("length"), Digits::roundedUp) + " m long, has"
                        : "the " + piles + " piles have");
        String scope = (sites == 1 ? " at " + rows.text("site") : " at " + sites + " sites") + ", for "
                + (limits.size() == 1
                        ? "a settlement limit of " + limits.get(0)
                        : limits.size() + " settlement limits");
        int indexed = (int) rows.range("beta_lifetime").getCount();
        return indexed == 0
                ? subject + " no lifetime reliability index" + scope + ". The warnings say why."
                : subject + " a lifetime reliability index of " + indices(rows, "beta_lifetime") + " (annual "
                        + indices(rows.where("beta_lifetime", Objects::nonNull), "beta_annual") + ")" + scope + "."
                        + (indexed == rows.size()
                                ? ""
                                : " It is left empty in " + Words.count(rows.size() - indexed, "case")
                                        + ". The warnings say why.");
    }

    private static String target(Rows rows) {
        Rows found = rows.where("resistance_factor", Objects::nonNull);
        int always = rows.where("outcome", Word.spelling(PileCalibration.Status.ALWAYS_MET)::equals)
                .size();
        int never = rows.size() - found.size() - always;
        IntFunction<String> cases =
                count -> count == rows.size() ? "" : " in " + count + " of " + rows.size() + " cases";
        List<String> parts = new ArrayList<>();
        if (found.size() > 0) {
            parts.add("the resistance factor is " + Digits.span(found.range("resistance_factor"), Digits::roundedDown)
                    + " and the length " + Digits.span(found.range("length"), Digits::roundedUp) + " m"
                    + cases.apply(found.size()));
        }
        if (always > 0) {
            parts.add("every factor that was tried meets it" + cases.apply(always));
        }
        if (never > 0) {
            parts.add("no factor or length that was allowed meets it" + cases.apply(never));
        }
        return "For a lifetime β of " + indices(rows, "target_beta")
                + (rows.text("target_name").isEmpty() ? "" : " (" + rows.text("target_name") + ")") + ", "
                + String.join("; ", parts) + ".";
    }
}
