package org.geobeta.kinds.internal.consequence;

import static org.geobeta.study.internal.result.Column.Style.BRIEF;
import static org.geobeta.study.internal.result.Column.Style.COMPUTED;
import static org.geobeta.study.internal.result.Column.Style.GIVEN;
import static org.geobeta.study.internal.result.Column.Style.SAMPLED;

import java.util.List;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Table;

/** The kind's tables. Their names and columns are a promise: add to them, never change them. */
final class Layouts {
    static final String LENGTH_KEY = "soil.correlation_length";

    private static final Column LEVEL = Column.text("level", "Level");
    private static final Column TARGET = Column.of("target", "Target p_f", "", BRIEF);
    private static final Column RESISTANCE = Column.of("resistance_factor", "Resistance factor φ_g", "", COMPUTED);
    private static final Column CONSEQUENCE = Column.of("consequence_factor", "Consequence factor ψ", "", COMPUTED);
    private static final Column GIVEN_RESISTANCE = Column.of(RESISTANCE.name(), RESISTANCE.label(), "", GIVEN);
    private static final Column GIVEN_CONSEQUENCE = Column.of(CONSEQUENCE.name(), CONSEQUENCE.label(), "", GIVEN);
    private static final Column PF = Column.of("pf", "Failure probability p_f", "", COMPUTED);
    private static final Column LENGTH = Column.of("correlation_length", "Correlation length θ", "m", BRIEF);
    private static final Column ANISOTROPY = Column.of("anisotropy", "Horizontal over vertical θ", "", BRIEF);
    private static final Column WORST = Column.text("worst", "Worst case");

    static final Table FACTORS = Table.of(
                    "factors",
                    "Resistance and consequence factors",
                    "The resistance factor meets the typical target. Multiplied by a level's consequence factor, it meets that level's.",
                    LEVEL,
                    TARGET,
                    RESISTANCE,
                    CONSEQUENCE,
                    Column.of("target_beta", "Target β", "", COMPUTED),
                    Column.of("combined_factor", "ψ φ_g", "", COMPUTED),
                    Column.of("importance_factor", "Importance factor I", "", GIVEN),
                    Column.of("pf_without_consequence_factor", "p_f with ψ = 1", "", COMPUTED),
                    Column.of("pf_if_counted_twice", "p_f with I, and the ψ for I = 1", "", COMPUTED),
                    Column.of("mean_width", "Width on mean soil", "m", COMPUTED),
                    Column.of("averaging_size", "Averaging square W", "m", COMPUTED),
                    Column.of("pf_exact_load", "p_f with the true load", "", COMPUTED),
                    Column.of("exact_load_over_target", "That over the target", "", COMPUTED))
            .pivoted(List.of(RESISTANCE.name()), List.of(LEVEL.name()), CONSEQUENCE.name());

    static final Table RECOMMENDED = Table.of(
                    "recommended",
                    "Recommended consequence factors",
                    "The least factor of all cases, rounded down, is safe for each with its own resistance factor. Swept keys show the case that governs.",
                    LEVEL,
                    TARGET,
                    Column.of("least", "Least ψ", "", COMPUTED),
                    Column.of("greatest", "Greatest ψ", "", COMPUTED),
                    Column.of(CONSEQUENCE.name(), "Recommended ψ", "", GIVEN))
            .showing("level", "target", "least", "greatest", CONSEQUENCE.name());

    static final Table CODES = Table.of(
                    "code_comparison",
                    "Comparison with codes",
                    "A code's value is the inverse of its importance factor. The codes do not all aim at this study's targets.",
                    Column.text("source", "Source"),
                    Column.of("low", "Low", "", GIVEN).nullMeans("none"),
                    Column.of("typical", "Typical", "", GIVEN),
                    Column.of("high", "High", "", GIVEN).nullMeans("none"))
            .showing("source", "low", "typical", "high")
            .forAllCases();

    static final Table WORST_CASE = Table.of(
                    "worst_case",
                    "The worst correlation length",
                    "The consequence factors at the horizontal length where the boring tells least. Use these where the length is not known.",
                    LEVEL,
                    TARGET,
                    LENGTH,
                    RESISTANCE,
                    CONSEQUENCE,
                    ANISOTROPY)
            .pivoted(List.of(LENGTH.name(), RESISTANCE.name()), List.of(LEVEL.name()), CONSEQUENCE.name())
            .independentOf(LENGTH_KEY);

    static final Table SAMPLED_PF = Table.of(
                    "sampled_probability",
                    "Sampled failure probability at the closed form's factors",
                    "It would equal the target if the closed form were exact. The fixed square is the closed form's; the footing's own follows its real width.",
                    LEVEL,
                    TARGET,
                    Column.text("square", "Square"),
                    Column.of(PF.name(), PF.label(), "", SAMPLED),
                    Column.STANDARD_ERROR,
                    Column.of("over_target", "p_f over the target", "", COMPUTED))
            .pivoted(List.of(LEVEL.name(), TARGET.name()), List.of("square"), PF.name());

    static final Table SAMPLED_FACTORS = Table.of(
                    "sampled_factors",
                    "Sampled factors",
                    "The factors solved for by sampling, with the closed form's square.",
                    LEVEL,
                    TARGET,
                    RESISTANCE,
                    Column.of("resistance_factor_error", "Standard error of φ_g", "", Column.Style.ERROR),
                    Column.of(CONSEQUENCE.name(), CONSEQUENCE.label(), "", SAMPLED),
                    Column.STANDARD_ERROR)
            .pivoted(List.of(RESISTANCE.name()), List.of(LEVEL.name()), CONSEQUENCE.name());

    static final Table BY_CONSEQUENCE = Table.of(
            "failure_probability",
            "Failure probability against consequence factor",
            "With the typical level's importance factor.",
            GIVEN_RESISTANCE,
            GIVEN_CONSEQUENCE,
            PF);

    static final Table PF_BY_LENGTH = Table.of(
                    "probability_by_length",
                    "Failure probability against correlation length",
                    "With the typical level's importance factor. The length is the horizontal one.",
                    GIVEN_RESISTANCE,
                    GIVEN_CONSEQUENCE,
                    LENGTH,
                    PF,
                    WORST,
                    ANISOTROPY)
            .independentOf(LENGTH_KEY);

    static final Table FACTORS_BY_LENGTH = Table.of(
                    "factors_by_length",
                    "Factors against correlation length",
                    "The length is the horizontal one.",
                    LEVEL,
                    LENGTH,
                    RESISTANCE,
                    CONSEQUENCE,
                    WORST,
                    ANISOTROPY)
            .independentOf(LENGTH_KEY);

    static final List<Table> ALL = List.of(
            FACTORS,
            RECOMMENDED,
            CODES,
            WORST_CASE,
            SAMPLED_PF,
            SAMPLED_FACTORS,
            BY_CONSEQUENCE,
            PF_BY_LENGTH,
            FACTORS_BY_LENGTH);

    private Layouts() {}

    /** A layout's filled table, among tables in the order of {@link #ALL}. */
    static Table among(List<Table> tables, Table layout) {
        return tables.get(ALL.indexOf(layout));
    }
}
