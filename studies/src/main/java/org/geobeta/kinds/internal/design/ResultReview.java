package org.geobeta.kinds.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geobeta.data.internal.sounding.Sounding;
import org.geobeta.footing.FootingAssessment;
import org.geobeta.footing.LifetimeRisk;
import org.geobeta.footing.SiteFooting;
import org.geobeta.kinds.internal.common.FootingReview;
import org.geobeta.kinds.internal.common.Target;
import org.geobeta.kinds.internal.common.Warnings;
import org.geobeta.kinds.internal.ground.Conversion;
import org.geobeta.kinds.internal.ground.DepthRange;
import org.geobeta.kinds.internal.ground.Fit;
import org.geobeta.sounding.Interval;
import org.geobeta.sounding.SoilStatistics;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;

/** Warnings about the answers: what is missing and why, and where the model is stretched. */
final class ResultReview {
    /** A footing with its soil that weighs more than this share of the dead load gets a reminder. */
    private static final double HEAVY = 0.1;

    /** In degrees. Peak angles above it are seldom mobilised under a footing. */
    private static final double DENSE = 42;

    /** In m: so much of the averaged depth may lie outside the readings. */
    private static final double SLACK = 0.25;

    /** Ground outside the layer is weak if this share of its readings lie so many deviations below the fit. */
    private static final double WEAK_SHARE = 0.2;

    private static final double WEAK_SCORE = -3;

    private final DesignInputs inputs;
    private final SiteFooting footing;
    private final Optional<Fit> fit;
    private final Warnings warnings = new Warnings();

    ResultReview(DesignInputs inputs, SiteFooting footing, Optional<Fit> fit) {
        this.inputs = inputs;
        this.footing = footing;
        this.fit = fit;
    }

    /** The first outcome is the one that the further tables are for. */
    List<Warning> of(
            List<DesignRun.Answer> answers, List<FootingAssessment.Outcome> curve, FootingAssessment.Outcome first) {
        answers.forEach(answer -> ofAnswer(answer, curve));
        List<FootingAssessment.Outcome> found = Stream.concat(
                        Stream.of(first), answers.stream().flatMap(answer -> Stream.ofNullable(answer.outcome())))
                .toList();
        warnings.addIf(
                !found.stream().allMatch(FootingAssessment.Outcome::converged),
                "precision-not-reached",
                "The precision of " + Digits.exact(inputs.precision())
                        + " was not reached. The standard errors show what was.");
        warnings.addIf(
                Stream.concat(found.stream(), curve.stream())
                        .anyMatch(each -> DesignRun.beta(each).isEmpty()),
                "probability-unresolved",
                "At some widths next to no sample fails, or every one does, so β is left empty there.");
        share(
                found,
                LifetimeRisk::extrapolatedShare,
                "extrapolated-hazard",
                "return periods beyond the hazard data, and so rests on the extrapolated curve");
        share(
                found,
                LifetimeRisk::strongShakingShare,
                "strong-shaking",
                "shaking above k_h = 0.5, where the seismic factors are not reliable");
        double widest = found.stream()
                .mapToDouble(FootingAssessment.Outcome::width)
                .max()
                .orElseThrow();
        ofGround(first, widest);
        ofShape(first.width(), widest);
        return warnings.list();
    }

    private void ofAnswer(DesignRun.Answer answer, List<FootingAssessment.Outcome> curve) {
        Target target = answer.target();
        FootingAssessment.Outcome outcome = answer.outcome();
        String aim =
                target == null ? "the code's factors" : "β = " + Digits.decimals(target.betaOver(inputs.lifetime()), 2);
        if (outcome == null) {
            OptionalDouble best = curve.stream()
                    .flatMapToDouble(point -> DesignRun.beta(point).stream())
                    .max();
            warnings.add(
                    "target-unreachable",
                    "No width of up to " + Digits.exact(inputs.widest()) + " m meets " + aim + "."
                            + (target == null || best.isEmpty()
                                    ? ""
                                    : " The best on the curve is " + Digits.decimals(best.getAsDouble(), 2) + "."));
            return;
        }
        warnings.addIf(
                outcome.width() == DesignInputs.NARROWEST && !answer.basis().equals("given"),
                "target-always-met",
                "Even the narrowest width that is tried, " + Digits.exact(DesignInputs.NARROWEST) + " m, meets " + aim
                        + ". Check the units of the loads.");
        warnings.addIf(
                target != null
                        && curve.stream()
                                .anyMatch(point -> point.width() > outcome.width()
                                        && DesignRun.beta(point).orElse(Double.POSITIVE_INFINITY)
                                                < target.betaOver(inputs.lifetime()) - 0.05),
                "wider-not-safer",
                "Some wider footings miss " + aim + ", because they reach weaker ground. See the curve.");
    }

    private void share(
            List<FootingAssessment.Outcome> found,
            Function<LifetimeRisk, OptionalDouble> part,
            String code,
            String source) {
        double most = found.stream()
                .mapToDouble(each -> part.apply(each.risk()).orElse(0))
                .max()
                .orElseThrow();
        warnings.addIf(
                most > Warnings.LARGE_SHARE,
                code,
                "Up to " + Digits.percentAtMost(most) + " of the risk comes from " + source + ".");
    }

    private void ofGround(FootingAssessment.Outcome first, double widest) {
        SoilKeys soil = inputs.soil();
        warnings.addIf(
                soil.lengths().horizontal().isEmpty(),
                "worst-horizontal-length",
                "No horizontal correlation length was given, so the worst was sought for each width: "
                        + Digits.brief(first.horizontalLength()) + " m for the first."
                        + fit.flatMap(Fit::horizontalLength)
                                .filter(Interval::isBounded)
                                .map(length -> " The soundings suggest " + Digits.significant(length.low(), 2) + " to "
                                        + Digits.significant(length.high(), 2) + " m.")
                                .orElse(""));
        double angle = first.frictionAngle().applyAsDouble(0);
        warnings.addIf(
                angle > DENSE,
                "high-friction-angle",
                "The friction angle under the footing is " + Digits.brief(angle)
                        + " degrees. So high a peak is seldom mobilised along a whole failure surface, and the capacity is very sensitive to it. Let model_factor allow for that.");
        warnings.addIf(
                soil.isDrained() && inputs.site().isPresent() && soil.waterTable() < inputs.embedment() + 2 * widest,
                "liquefaction-unchecked",
                "The sand under the footing is below the water table. Pore pressure from shaking is not counted: check liquefaction apart, as with the kind site-response.");
        double bottom = inputs.embedment() + footing.averagingSize(widest);
        Optional<DepthRange> known = fit.map(each -> new DepthRange(
                        each.statistics().from(), each.statistics().to()))
                .or(soil::range);
        known.filter(range -> range.from() > inputs.embedment() + SLACK || range.to() < bottom - SLACK)
                .ifPresent(range -> warnings.add(
                        "extrapolated-soil",
                        "The footing bears on the soil from " + Digits.brief(inputs.embedment()) + " to "
                                + Digits.brief(bottom) + " m, but the readings are from " + Digits.brief(range.from())
                                + " to " + Digits.brief(range.to())
                                + " m. Their trend was extended, as if it were one layer."));
        fit.ifPresent(each -> weakGround(
                each, new DepthRange(inputs.embedment(), Math.max(bottom, inputs.embedment() + 2 * widest))));
    }

    /** Readings that the footing stresses, but that the study's depth range leaves out. */
    private void weakGround(Fit fitted, DepthRange stressed) {
        DepthRange layer = inputs.soil().range().orElseThrow();
        SoilStatistics statistics = fitted.statistics();
        Conversion conversion = fitted.sample().conversion();
        List<String> weak = inputs.soil().survey().orElseThrow().soundings().stream()
                .filter(sounding -> (conversion == null
                                ? sounding.trace(fitted.sample().property())
                                : conversion.of(sounding))
                        .map(stressed::of)
                        .map(trace -> trace.where(i -> !layer.holds(trace.depth(i))))
                        .filter(outside -> outside.where(i -> outside.value(i)
                                                < statistics.readingAt(
                                                        Math.max(
                                                                statistics.from(),
                                                                Math.min(statistics.to(), outside.depth(i))),
                                                        WEAK_SCORE))
                                        .size()
                                > WEAK_SHARE * outside.size())
                        .isPresent())
                .map(Sounding::name)
                .toList();
        warnings.addIf(
                !weak.isEmpty(),
                "weak-ground-below",
                "Outside the depth range, but within two widths of the base, " + Words.some(weak, 4)
                        + " found much weaker ground. The model has one layer, so the true β may be far lower.");
    }

    private void ofShape(double width, double widest) {
        double weight = inputs.soil().unitWeight() * inputs.embedment() * inputs.area(width);
        warnings.addIf(
                weight > HEAVY * inputs.loads().dead().characteristic(),
                "footing-weight",
                "The capacity is a gross one. The dead load must hold the footing and the soil on it: about "
                        + Digits.significant(weight, 2) + (inputs.isStrip() ? " kN/m" : " kN")
                        + " at the first width, less any uplift in a drained analysis.");
        warnings.addIf(
                inputs.embedment() > 2 * width,
                "deep-footing",
                "The base lies more than two widths deep, which is beyond the depth factors' usual range.");
        warnings.addIf(
                widest > FootingReview.WIDE,
                "wide-footing",
                "A width of " + Digits.brief(widest) + " m is a raft's. Check the units of the loads and the soil.");
    }
}
