package org.geobeta.kinds.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geobeta.data.internal.sounding.Sounding;
import org.geobeta.footing.Footing;
import org.geobeta.footing.FootingAssessment;
import org.geobeta.footing.LifetimeRisk;
import org.geobeta.footing.SeismicBearingCapacity;
import org.geobeta.footing.SiteFooting;
import org.geobeta.kinds.internal.common.FootingReview;
import org.geobeta.kinds.internal.common.Target;
import org.geobeta.kinds.internal.common.Warnings;
import org.geobeta.kinds.internal.ground.Conversion;
import org.geobeta.kinds.internal.ground.DepthRange;
import org.geobeta.kinds.internal.ground.Fit;
import org.geobeta.kinds.internal.ground.Sample;
import org.geobeta.sounding.Interval;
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

    /** In m: weak ground is sought in slices this thick. */
    private static final double SLICE = 0.5;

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
        warnings.addIf(
                fit.filter(each -> each.overstates(new DepthRange(
                                inputs.embedment(), inputs.embedment() + footing.averagingSize(first.width()))))
                        .isPresent(),
                "weak-at-base",
                "Just below the base, the soundings together lie well below their fitted trend, so β is overstated. Narrow depth to that ground.");
        soil.sample().ifPresent(sample -> weakGround(sample, first));
    }

    /**
     * The model does not see ground below its box or outside the depth range. Such a slice is weak if, with the load spread at
     * 2 to 1, it carries less than the box does at its 5% strength.
     */
    private void weakGround(Sample sample, FootingAssessment.Outcome outcome) {
        double width = outcome.width();
        double base = inputs.embedment();
        DepthRange layer = inputs.soil().range().orElseThrow();
        double assumed = bearing(
                (inputs.soil().isDrained() ? outcome.frictionAngle() : outcome.cohesion()).applyAsDouble(-1.645));
        Conversion conversion = sample.conversion();
        List<String> weak = new ArrayList<>();
        for (Sounding sounding : inputs.soil().survey().orElseThrow().soundings()) {
            (conversion == null ? sounding.trace(sample.property()) : conversion.of(sounding))
                    .flatMap(trace -> DoubleStream.iterate(0, below -> below < 2 * width, below -> below + SLICE / 2)
                            .filter(below -> below + SLICE / 2 > footing.averagingSize(width)
                                    || !layer.holds(base + below + SLICE / 2))
                            .filter(below -> new DepthRange(base + below, base + below + SLICE)
                                    .of(trace).values().average().stream()
                                            .anyMatch(strength -> bearing(strength)
                                                            * (1 + below / width)
                                                            * (1 + below / inputs.length(width))
                                                    < assumed))
                            .boxed()
                            .findFirst())
                    .ifPresent(below -> weak.add(
                            sounding.name() + " at about " + Digits.decimals(base + below + SLICE / 2, 1) + " m"));
        }
        warnings.addIf(
                !weak.isEmpty(),
                "weak-ground-below",
                "There is weak ground that the first width stresses, but that its average leaves out: in "
                        + Words.some(weak, 4) + ". Punching into it is not checked, so the true β may be far lower.");
    }

    /** What the capacity is in proportion to. */
    private double bearing(double strength) {
        return inputs.soil().isDrained()
                ? SeismicBearingCapacity.of(
                                0,
                                Math.max(1, Math.min(SeismicBearingCapacity.MAX_FRICTION_ANGLE, strength)),
                                1,
                                Footing.SURFACE_STRIP)
                        .nGamma()
                : strength;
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
