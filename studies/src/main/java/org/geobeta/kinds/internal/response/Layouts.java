package org.geobeta.kinds.internal.response;

import static org.geobeta.study.internal.result.Column.Style.BRIEF;
import static org.geobeta.study.internal.result.Column.Style.COMPUTED;
import static org.geobeta.study.internal.result.Column.Style.GIVEN;

import java.util.List;
import org.geobeta.study.internal.result.Column;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Figure.Axis;
import org.geobeta.study.internal.result.Table;

/** The kind's tables and figures. The tables' names and columns are a promise: add to them, never change them. */
final class Layouts {
    private static final Column DEPTH = Column.of("depth", "Depth", "m", BRIEF);
    private static final Column PERIOD = Column.of("period", "Period T", "s", GIVEN);
    private static final Column SERIES = Column.text("series", "Series");
    private static final String BAND =
            " Low and high are the 16th and 84th percentiles of the realisations, and are empty without any.";

    static final Table SURFACE = Table.of(
                    "surface",
                    "At the surface",
                    "The PGA is that of the profile as given." + BAND,
                    Column.of("pga", "Surface PGA", "g", COMPUTED),
                    Column.of("input_pga", "Rock PGA", "g", COMPUTED),
                    Column.of("amplification", "Amplification", "", COMPUTED),
                    varied("pga_median", "Median", "g"),
                    varied("pga_low", "Low", "g"),
                    varied("pga_high", "High", "g"),
                    varied("pga_mean", "Mean", "g"),
                    varied("pga_sd", "Standard deviation", "g"),
                    Column.of("standard_error", "Standard error of the mean", "g", Column.Style.ERROR)
                            .nullMeans(""),
                    Column.of("realisations", "Realisations", "", GIVEN).nullMeans(""),
                    Column.of("unsound_realisations", "Unsound", "", GIVEN).nullMeans(""),
                    Column.of("duration", "Duration", "s", COMPUTED),
                    varied("misfit", "Largest misfit of the spectrum", ""),
                    Column.of("iterations", "Passes", "", GIVEN),
                    Column.text("converged", "Converged"),
                    Column.of("vs30", "Vs30", "m/s", COMPUTED),
                    varied("cycles", "Equivalent cycles", ""),
                    varied("largest_ru", "Largest r_u", ""),
                    varied("liquefied_thickness", "Liquefied", "m"))
            .showing(
                    "input_pga",
                    "pga",
                    "amplification",
                    "pga_median",
                    "pga_low",
                    "pga_high",
                    "largest_ru",
                    "liquefied_thickness");

    static final Table LAYERS = Table.of(
                    "layers",
                    "The profile as given",
                    "At the middle of each sublayer. Strain and damping are fractions. The modulus and damping are those at the effective strain.",
                    DEPTH,
                    Column.of("peak_strain", "Peak strain", "", COMPUTED),
                    Column.of("modulus_ratio", "G/Gmax", "", COMPUTED),
                    Column.of("damping", "Damping", "", COMPUTED),
                    Column.of("csr", "CSR", "", COMPUTED),
                    Column.of("ru", "r_u", "", Column.Style.DECIMAL),
                    Column.of("layer", "Layer", "", GIVEN),
                    Column.of("thickness", "Thickness", "m", BRIEF),
                    Column.of("vs", "V_s", "m/s", BRIEF),
                    Column.of("effective_strain", "Effective strain", "", COMPUTED),
                    Column.of("peak_stress", "Peak stress", "kPa", COMPUTED),
                    Column.of("effective_stress", "Vertical effective stress", "kPa", COMPUTED),
                    varied("cycles_to_liquefy", "Cycles to liquefy", ""),
                    varied("alpha", "α", ""))
            .showing(
                    "layer",
                    "depth",
                    "peak_strain",
                    "modulus_ratio",
                    "damping",
                    "peak_stress",
                    "csr",
                    "cycles_to_liquefy",
                    "ru");

    static final Table SPECTRUM = Table.of(
                    "spectrum",
                    "Response spectra",
                    "For 5% damping." + BAND,
                    PERIOD,
                    Column.of("input", "Rock", "g", COMPUTED),
                    Column.of("surface", "Surface", "g", COMPUTED),
                    Column.of("amplification", "Amplification", "", COMPUTED),
                    varied("median", "Median", "g"),
                    varied("low", "Low", "g"),
                    varied("high", "High", "g"),
                    varied("amplification_median", "Median amplification", ""),
                    varied("amplification_low", "Low amplification", ""),
                    varied("amplification_high", "High amplification", ""))
            .showing("period", "input", "surface", "amplification", "median", "low", "high");

    static final Table TARGET = Table.of(
                    "target_spectrum",
                    "The match to the target spectrum",
                    "A period of 0 is the PGA.",
                    PERIOD,
                    Column.of("target", "Target", "g", BRIEF),
                    Column.of("achieved", "Achieved", "g", COMPUTED),
                    Column.of("ratio", "Ratio", "", Column.Style.DECIMAL))
            .showing("period", "target", "achieved", "ratio")
            .independentOf("profile.", "variation.");

    static final Table FAULTS = Table.of(
                    "faults",
                    "Faults among the realisations",
                    "Each is counted in the sublayer where it is worst. No realisation was dropped.",
                    Column.text("fault", "Fault"),
                    Column.of("layer", "Layer", "", GIVEN),
                    DEPTH,
                    Column.of("realisations", "Realisations", "", GIVEN))
            .showing("fault", "layer", "depth", "realisations");

    static final Table PROFILES = Table.of(
            "profiles",
            "Profiles with their scatter",
            "Strain and damping are fractions." + BAND
                    + " Without any, the band of the pore pressure is that of its two residuals.",
            Column.text("quantity", "Quantity"),
            Column.text("label", "Label"),
            DEPTH,
            Column.of("given", "Profile as given", "", COMPUTED),
            varied("median", "Median", ""),
            varied("low", "Low", ""),
            varied("high", "High", ""),
            varied("mean", "Mean", ""),
            varied("sd", "Standard deviation", ""));

    static final Table SPECTRUM_CURVES = Table.of(
            "spectrum_curves",
            "Response spectra, a row for each point",
            "",
            SERIES,
            PERIOD,
            Column.of("acceleration", "Spectral acceleration", "g", COMPUTED),
            Column.text("point", "Is a point"));

    static final Table TRANSFER = Table.of(
            "transfer_function",
            "Transfer function",
            "The Fourier amplitude of the surface over that of the outcrop.",
            SERIES,
            Column.of("frequency", "Frequency f", "Hz", COMPUTED),
            Column.of("amplitude", "Surface over outcrop", "", COMPUTED));

    static final List<Table> ALL =
            List.of(SURFACE, LAYERS, SPECTRUM, TARGET, FAULTS, PROFILES, SPECTRUM_CURVES, TRANSFER);

    static final List<Figure> FIGURES = List.of(
            Figure.lines(
                            "spectra",
                            "Response spectra in and out",
                            "For 5% damping.",
                            SPECTRUM_CURVES,
                            Axis.log("period"),
                            Axis.linear("acceleration"))
                    .by("series")
                    .with(Figure.Role.DOTS, "point"),
            Figure.of(
                            "profiles",
                            "Profiles",
                            "Strain and damping are fractions. A band runs from the 16th to the 84th percentile.",
                            Figure.Type.PROFILES,
                            PROFILES,
                            Axis.linear("given"),
                            Axis.linear("depth"))
                    .split(List.of(), List.of("label"), List.of())
                    .with(Figure.Role.MEDIAN, "median")
                    .with(Figure.Role.LOW, "low")
                    .with(Figure.Role.HIGH, "high"),
            Figure.lines(
                            "transfer_function",
                            "Transfer function",
                            "With the softened properties.",
                            TRANSFER,
                            Axis.log("frequency"),
                            Axis.linear("amplitude"))
                    .by("series"));

    private Layouts() {}

    /** A column that only some studies fill. */
    private static Column varied(String name, String label, String unit) {
        return Column.of(name, label, unit, COMPUTED).nullMeans("");
    }
}
