package org.geobeta.kinds.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geobeta.kinds.internal.common.HazardReport;
import org.geobeta.kinds.internal.ground.Fit;
import org.geobeta.study.internal.result.Method;
import org.geobeta.study.internal.text.Digits;

/** The steps of the calculation, and what they assume. */
final class Methods {
    private Methods() {}

    static List<Method> of(DesignInputs inputs) {
        SoilKeys soil = inputs.soil();
        List<Method> methods = new ArrayList<>(List.of(
                new Method(
                        "What is checked",
                        "Bearing failure under a vertical, centred load on level ground of one layer, once in the lifetime. Settlement, sliding, overturning and liquefaction are not checked. "
                                + "The capacity is gross, so the dead load includes the footing and the soil on it. "
                                + (inputs.site().isPresent()
                                        ? "The lifetime's strongest earthquake acts pseudo-statically on the soil, together with the lifetime's largest loads. The hazard is taken as that at the surface."
                                        : "There are no earthquakes."),
                        ""),
                new Method(
                        "Capacity",
                        (soil.isDrained()
                                        ? "In effective stress. Water lightens the overburden, and the soil within one width below the base. "
                                        : "In total stress, without friction. ")
                                + "The bearing formula has shape, depth and seismic factors, and is multiplied by the lognormal model factor.",
                        "Naghibi and Fenton (2019), after Meyerhof (1963) and Budhu and Al-Karni (1993)."),
                new Method(
                        "The ground under the footing",
                        "The strength is a random field with Markov correlation. The footing meets its average over a box as deep and as wide as its failure wedge"
                                + (inputs.isStrip()
                                        ? ", in one section of the strip. A long strip has many sections, and is less safe than one. "
                                        : ", and at least as long as the footing. This box extends the papers' square, and has not been checked by finite elements. ")
                                + "The six nearest soundings condition that average by kriging. The errors of the trend, the variance and the vertical correlation length are carried, as far as those soundings do not cancel them.",
                        "Fenton and Griffiths (2008); Naghibi and Fenton (2019), eq. 23."),
                new Method(
                        "Sampling",
                        "The load and the earthquakes are integrated out, and the strengths and the model factor are sampled toward failure until each probability is precise. A width is solved to 0.1%, on its safe side. "
                                + "One more sounding's saving averages the widths that would be needed if it found the ground one standard deviation weaker, and one stronger. It lessens neither the model's error nor a correlation's.",
                        "")));
        inputs.code()
                .ifPresent(code -> methods.add(new Method(
                        "The code's width",
                        "The narrowest at which " + Digits.brief(code.resistanceFactor())
                                + " times the capacity carries the factored loads"
                                + (inputs.designPeriod().isPresent()
                                        ? " at k_h = "
                                                + Digits.brief(code.shaking().horizontal())
                                        : "")
                                + ". The characteristic strength is that at the middle of the averaged depth: the typed mean, or the trend of the readings' geometric mean.",
                        "")));
        soil.sample().ifPresent(sample -> {
            if (soil.typed().isEmpty()) {
                methods.add(Fit.method());
            }
            Optional.ofNullable(sample.conversion()).ifPresent(conversion -> methods.add(conversion.method()));
        });
        soil.survey().ifPresent(survey -> methods.addAll(survey.methods()));
        methods.addAll(HazardReport.methods(inputs.site().stream().toList()));
        return methods;
    }
}
