package org.geobeta.kinds.internal.targets;

import static org.geobeta.study.internal.result.Column.Style.BRIEF;
import static org.geobeta.study.internal.result.Column.Style.COMPUTED;
import static org.geobeta.study.internal.result.Column.Style.GIVEN;
import static org.geobeta.study.internal.result.Column.Style.INDEX;

import java.util.List;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;

/** The kind's tables. Their names and columns are a promise: add to them, never change them. */
final class Layouts {
    private static final Column RETURN_PERIOD = Column.of("return_period", "Return period", "years", GIVEN);
    private static final Column MAGNITUDE = Column.of("magnitude", "Magnitude m", "", COMPUTED);
    private static final Column METHOD = Column.text("method", "Method");
    private static final Column SERIES = Column.text("series", "Series");
    private static final Column POINT = Column.text("point", "Is a point");
    private static final Column LEFT_OUT =
            Column.of("left_out_share", "Share left out above the maximum magnitude", "", Column.Style.SHARE);
    private static final String LEVEL_KEY = "conditional_pf";

    static final Table LIFETIME = Table.of(
                    "lifetime",
                    "Lifetime failure probability",
                    "By the integral over magnitude, and by the sum over the levels.",
                    Column.of("pf_continuous", "Integral p_f", "", COMPUTED),
                    Column.of("pf_discrete", "Sum p_f", "", COMPUTED),
                    Column.of("beta_continuous", "Integral β", "", INDEX),
                    Column.of("beta_discrete", "Sum β", "", INDEX),
                    Column.of("pf_beyond_maximum", "Left out above the maximum magnitude", "", COMPUTED),
                    LEFT_OUT,
                    Column.of("lifetime", "Lifetime", "years", GIVEN))
            .showing("pf_continuous", "pf_discrete", "beta_continuous", "beta_discrete");

    static final Table REQUIRED = Table.of(
                    "required_levels",
                    "Conditional probabilities that meet the targets",
                    "The given probabilities, all multiplied by the one number that makes the lifetime probability the target.",
                    Column.of("target", "Target p_f", "", BRIEF),
                    METHOD,
                    RETURN_PERIOD,
                    Column.of("required_pf", "Required conditional p_f", "", COMPUTED),
                    Column.of("multiple", "Multiple", "", COMPUTED),
                    Column.text("target_name", "Target name"),
                    Column.text("rarest", "Rarest level"),
                    LEFT_OUT)
            .pivoted(List.of("target"), List.of("method", "return_period"), "required_pf");

    static final Table LEVELS = Table.of(
                    "levels",
                    "The levels",
                    "Each level's magnitude and band, and what it adds to the sum.",
                    RETURN_PERIOD,
                    MAGNITUDE,
                    Column.of("band_from", "Band from", "years", Column.Style.YEARS),
                    Column.of("band_probability", "Probability of the band", "", COMPUTED),
                    Column.of("given_pf", "Given p_f", "", GIVEN),
                    Column.of("fitted_pf", "On the curve", "", BRIEF),
                    Column.of("contribution", "Part of the sum", "", COMPUTED))
            .showing(
                    "return_period",
                    "magnitude",
                    "band_from",
                    "band_probability",
                    "given_pf",
                    "fitted_pf",
                    "contribution");

    static final Table SEISMICITY = Table.of(
                    "seismicity",
                    "The Gutenberg-Richter law",
                    "The annual rate above magnitude m is 10^(a − b m). The errors are those of a fit to a catalogue.",
                    Column.of("a", "Annual a", "", COMPUTED),
                    Column.of("a_error", "Standard error of a", "", Column.Style.ERROR)
                            .nullMeans("not fitted"),
                    Column.of("b", "b", "", COMPUTED),
                    Column.of("b_error", "Standard error of b", "", Column.Style.ERROR)
                            .nullMeans("not fitted"),
                    Column.of("events", "Earthquakes fitted", "", GIVEN),
                    Column.of("rate_above_minimum", "Annual rate above the minimum magnitude", "", COMPUTED))
            .showing("a", "a_error", "b", "b_error", "events", "rate_above_minimum")
            .independentOf(LEVEL_KEY);

    static final Table BY_METHOD = Table.of(
            "lifetime_by_method",
            "Lifetime failure probability by method",
            "The same as the first table, a row for each method.",
            METHOD,
            Column.of("pf", "Lifetime failure probability p_f", "", COMPUTED));

    static final Table CONDITIONAL = Table.of(
            "conditional",
            "Conditional failure probability",
            "The fitted curve, and the levels.",
            SERIES,
            MAGNITUDE,
            Column.of("pf", "Failure probability given m", "", COMPUTED),
            POINT);

    static final Table DENSITY = Table.of(
            "magnitude_density",
            "Density of the largest magnitude",
            "In all lifetimes, and in those that end in failure.",
            SERIES,
            MAGNITUDE,
            Column.of("density", "Probability density", "", COMPUTED));

    static final Table RECURRENCE = Table.of(
                    "recurrence",
                    "Annual rates",
                    "The law, and the rates in a catalogue.",
                    SERIES,
                    MAGNITUDE,
                    Column.of("annual_rate", "Annual rate above m", "", COMPUTED),
                    POINT)
            .independentOf(LEVEL_KEY);

    static final List<Table> ALL =
            List.of(LIFETIME, REQUIRED, LEVELS, SEISMICITY, BY_METHOD, CONDITIONAL, DENSITY, RECURRENCE);

    private Layouts() {}
}
