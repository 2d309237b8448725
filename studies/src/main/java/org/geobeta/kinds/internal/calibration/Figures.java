package org.geobeta.kinds.internal.calibration;

import static org.geobeta.kinds.internal.calibration.Layouts.DESIGN_PERIOD;
import static org.geobeta.kinds.internal.calibration.Layouts.FACTOR;
import static org.geobeta.kinds.internal.calibration.Layouts.INTEGRATION;
import static org.geobeta.kinds.internal.calibration.Layouts.PF;
import static org.geobeta.kinds.internal.calibration.Layouts.SITE;
import static org.geobeta.kinds.internal.calibration.Layouts.TARGET;

import java.util.List;
import org.geobeta.footing.Integration;
import org.geobeta.study.internal.result.Figure;
import org.geobeta.study.internal.result.Figure.Axis;
import org.geobeta.study.internal.result.Figure.Choice;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;

/** The kind's figures. */
final class Figures {
    private static final List<String> BY_SITE = List.of(SITE.name());
    private static final List<String> BY_DESIGN = List.of(DESIGN_PERIOD.name());
    private static final Choice ONE_INTEGRATION = Choice.of(INTEGRATION.name(), Word.spelling(Integration.COMPLETE));
    private static final Choice ONE_DESIGN = Choice.of(DESIGN_PERIOD.name(), 2475.0);
    private static final Choice ONE_FACTOR = Choice.of(FACTOR.name(), 0.5);

    static final List<Figure> FOR_SWEEPS = List.of(
            Figure.of(
                            "required_factor",
                            "Required resistance factor",
                            "A point is missing where a case has no factor for that target.",
                            Figure.Type.LINES,
                            Layouts.REQUIRED,
                            Axis.linear(TARGET.name()),
                            Axis.linear(FACTOR.name()))
                    .split(List.of(TARGET.name()), BY_SITE, List.of(ONE_INTEGRATION, ONE_DESIGN)),
            Figure.of(
                            "failure_probability",
                            "Lifetime failure probability",
                            "For one resistance factor.",
                            Figure.Type.LINES,
                            Layouts.FAILURE,
                            Axis.linear(FACTOR.name()),
                            Axis.log(PF.name()))
                    .split(BY_DESIGN, BY_SITE, List.of(ONE_INTEGRATION, ONE_FACTOR)));

    private Figures() {}

    static List<Figure> of(CalibrationInputs inputs) {
        List<Figure.Target> targets = inputs.targets().stream()
                .map(target -> new Figure.Target(
                        target.over(inputs.lifetime()),
                        (target.name().isEmpty() ? "target" : target.name()) + " "
                                + Digits.brief(target.over(inputs.lifetime()))))
                .toList();
        return List.of(
                Figure.of(
                                "failure_probability",
                                "Lifetime failure probability against resistance factor",
                                "Each curve meets a target line at the factor that the target requires. A curve that flattens on the left is held up by rare earthquakes, which a wider footing hardly resists.",
                                Figure.Type.LINES,
                                Layouts.FAILURE,
                                Axis.linear(FACTOR.name()),
                                Axis.log(PF.name()))
                        .split(BY_DESIGN, BY_SITE, List.of(ONE_INTEGRATION))
                        .withTargets(targets),
                Figure.of(
                                "risk_by_return_period",
                                "Which return periods the risk comes from",
                                "Each bar divides the lifetime failure probability by the return period of the lifetime's strongest earthquake. Frequent earthquakes stand mostly for weak soil and heavy loads.",
                                Figure.Type.STACKED_BARS,
                                Layouts.BANDS,
                                Axis.linear(FACTOR.name()),
                                Axis.linear("share"))
                        .split(List.of("band"), BY_SITE, List.of(ONE_INTEGRATION, ONE_DESIGN)),
                Figure.of(
                                "conditional",
                                "Conditional failure probability against k_h",
                                "The probability of failure if the lifetime's strongest earthquake has this horizontal coefficient.",
                                Figure.Type.LINES,
                                Layouts.CONDITIONAL,
                                Axis.linear(Layouts.KH.name()),
                                Axis.log(PF.name()))
                        .split(BY_DESIGN, BY_SITE, List.of(ONE_FACTOR)),
                Figure.of(
                                "hazard",
                                "Hazard curves",
                                "The markers are the design earthquakes. A curve is faint where it is known to lie beyond its data.",
                                Figure.Type.LINES,
                                Layouts.HAZARD,
                                Axis.log(Layouts.RETURN_PERIOD.name()),
                                Axis.log("pga"))
                        .split(BY_SITE, List.of(), List.of())
                        .with(Figure.Role.MARKED, "design_point")
                        .with(Figure.Role.FADED, "extrapolated"),
                Figure.of(
                                "soil",
                                "One realisation of the soil",
                                "The design sees only the boring; the footing stands on the averaging square. It is drawn at its width on mean soil, for the first site and design earthquake and a factor of "
                                        + Digits.exact(inputs.typicalFactor()) + ". A distant boring is left out.",
                                Figure.Type.FIELD,
                                Layouts.SOIL,
                                Axis.linear("x"),
                                Axis.linear("depth"))
                        .colouring(List.of("cohesion", "friction_angle"))
                        .with(Figure.Role.OUTLINES, Layouts.OUTLINES.name()));
    }
}
