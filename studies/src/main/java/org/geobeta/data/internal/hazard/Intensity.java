package org.geobeta.data.internal.hazard;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geobeta.study.internal.shape.Shape;
import org.geobeta.study.internal.shape.Text;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;

/**
 * A measure of shaking, such as PGA or SA(0.2).
 *
 * @param acceleration whether it is one; other measures are named in messages but never read
 * @param period of the oscillator in s, and 0 for PGA; empty if it has none
 */
public record Intensity(String name, boolean acceleration, OptionalDouble period) {
    public static final Intensity PGA = new Intensity("PGA", true, OptionalDouble.of(0));

    /** Finds a measure in lower-case text. The groups are PGA, a spectral period, and any other measure. */
    static final Pattern NAMED =
            Pattern.compile("(?<![a-z])(?:(pga|peak (?:horizontal )?(?:ground )?acceleration|a ?g|a ?max)(?![a-z])"
                    + "|(?:p?sa|spectral acceleration)[\\s(\\[]*(?:t ?= ?|at )?(\\d{1,3}(?:[.,p]\\d{1,8})?)(?!\\d)(?: ?s(?:ec)?(?![a-z]))?[)\\]]?"
                    + "|(sas|avgsa|pgv|pgd|mmi|cav|peak ground (?:velocity|displacement))(?![a-z]))");

    public static final Shape<Intensity> SHAPE = new Text(40)
            .map(text -> parse(text)
                    .filter(Intensity::acceleration)
                    .orElseThrow(() -> new IllegalArgumentException(Words.quoted(text)
                            + " is not an acceleration. Allowed: PGA, or a spectral value such as SA(0.2)")));

    /** The measure that the whole text names. */
    static Optional<Intensity> parse(String text) {
        Matcher found = NAMED.matcher(text.strip().toLowerCase(Locale.ROOT).replace('_', ' '));
        return found.matches() ? Optional.of(of(found)) : Optional.empty();
    }

    /** The same, or a measure of that name that is no acceleration. */
    static Intensity named(String text) {
        return parse(text)
                .orElseGet(() -> new Intensity(Words.quoted(Words.oneLine(text)), false, OptionalDouble.empty()));
    }

    static Intensity of(Matcher found) {
        if (found.group(3) == null) {
            return spectral(
                    found.group(1) != null
                            ? 0
                            : Double.parseDouble(found.group(2).replaceAll("[,p]", ".")));
        }
        return switch (found.group(3)) {
            case "sas" -> new Intensity("Sas", true, OptionalDouble.empty());
            case "avgsa" -> new Intensity("AvgSA", true, OptionalDouble.empty());
            case "peak ground velocity" -> named("pgv");
            case "peak ground displacement" -> named("pgd");
            default -> new Intensity(found.group(3).toUpperCase(Locale.ROOT), false, OptionalDouble.empty());
        };
    }

    static Intensity spectral(double period) {
        return period == 0 ? PGA : new Intensity("SA(" + Digits.exact(period) + ")", true, OptionalDouble.of(period));
    }
}
