package org.geobeta.kinds.internal.response;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geobeta.kinds.internal.common.ResponseKeys;
import org.geobeta.kinds.internal.common.TargetSpectrum;
import org.geobeta.kinds.internal.common.Warnings;
import org.geobeta.site.CyclicStrength;
import org.geobeta.site.Layer;
import org.geobeta.site.Liquefaction;
import org.geobeta.site.PorePressure;
import org.geobeta.site.Region;
import org.geobeta.site.SiteAnalysis;
import org.geobeta.site.SiteResponse;
import org.geobeta.site.SoilColumn;
import org.geobeta.site.Sublayer;
import org.geobeta.study.Warning;
import org.geobeta.study.internal.shape.Word;
import org.geobeta.study.internal.text.Digits;
import org.geobeta.study.internal.text.Words;

/** The kind's warnings. */
final class Review {
    /** A spectrum may be missed by this share without a warning. */
    private static final double MISFIT = 0.03;

    private Review() {}

    static List<Warning> ofInputs(ResponseInputs inputs) {
        Warnings warnings = new Warnings();
        motion(inputs, warnings);
        Optional.ofNullable(inputs.profile().reading()).ifPresent(reading -> warnings.addAll(reading.warnings()));
        ground(inputs.column(), warnings);
        porePressure(inputs, warnings);
        ResponseKeys.Realisations realisations = inputs.realisations();
        if (realisations != null) {
            double cov = realisations.variation().densityCov();
            layers(inputs.column(), i -> realisations.column().densityCov(i) < 0.95 * cov)
                    .ifPresent(which -> warnings.add(
                            "truncated",
                            "The density of " + which
                                    + " is cut off at what soil can have, which leaves it a COV as low as "
                                    + Digits.brief(IntStream.range(
                                                    0, inputs.column().layers().size())
                                            .mapToDouble(realisations.column()::densityCov)
                                            .min()
                                            .orElseThrow())
                                    + "."));
            warnings.addIf(
                    realisations.count() < 30,
                    "few-realisations",
                    "With " + realisations.count() + " realisations the percentiles are rough.");
        }
        return warnings.list();
    }

    private static void motion(ResponseInputs inputs, Warnings warnings) {
        TargetSpectrum target = inputs.target();
        double pga = inputs.motion().spectralAcceleration(0);
        warnings.addIf(
                pga > 2.5,
                "unusual-input",
                "The rock PGA is " + Digits.brief(pga) + " g. Spectra are in g, and Fourier amplitudes in g·s.");
        if (target == null) {
            List<Double> range = inputs.motion().frequencyRange();
            warnings.addIf(
                    range.get(0) > 0.3 || range.get(1) < 15,
                    "narrow-spectrum",
                    "The Fourier spectrum reaches only from " + Digits.brief(range.get(0)) + " to "
                            + Digits.brief(range.get(1)) + " Hz. Outside that there is no motion.");
            return;
        }
        warnings.addAll(target.warnings());
        warnings.addIf(
                inputs.misfit() > MISFIT,
                "spectrum-misfit",
                "The motion misses the target spectrum by up to " + Digits.percent(inputs.misfit())
                        + ". No motion of this duration may have that shape; see the table target_spectrum.");
        DoubleSummaryStatistics periods = target.periods().stream()
                .filter(period -> period > 0)
                .mapToDouble(period -> period)
                .summaryStatistics();
        warnings.addIf(
                periods.getMin() > 0.1 && !target.periods().contains(0.0),
                "sparse-spectrum",
                "The target has no PGA and no period below " + Digits.exact(periods.getMin())
                        + " s, so the motion lacks high frequencies, and its PGA is too low.");
        warnings.addIf(
                periods.getMin() > 0.2,
                "sparse-spectrum",
                "The target has no period between 0 and " + Digits.exact(periods.getMin())
                        + " s, where most spectra have their peak.");
        warnings.addIf(
                periods.getMax() < Collections.max(inputs.periods()),
                "sparse-spectrum",
                "The target ends at " + Digits.exact(periods.getMax())
                        + " s. At longer periods the motion only falls away, so the spectra there are not the site's.");
    }

    private static void ground(SoilColumn column, Warnings warnings) {
        List<Layer> layers = column.layers();
        ToDoubleFunction<Layer> damping = layer -> layer.curves().damping(0, 100);
        layers(column, i -> damping.applyAsDouble(layers.get(i)) > 0.15)
                .ifPresent(which -> warnings.add(
                        "unusual-input",
                        "The small-strain damping of " + which
                                + " is above 15%. If the number is a percentage, write % after it."));
        warnings.addIf(
                column.halfSpace().damping() > 0.1,
                "unusual-input",
                "The damping of the half-space is above 10%. If the number is a percentage, write % after it.");
        layers(
                        column,
                        i -> damping.applyAsDouble(layers.get(i)) < 0.003
                                && layers.get(i).velocity()
                                        < 0.05 * column.halfSpace().velocity())
                .ifPresent(which -> warnings.add(
                        "sharp-resonance",
                        "With next to no damping in " + which
                                + " on such stiff ground, resonances are sharper than the frequencies resolve."));
        layers(
                        column,
                        i -> Double.isFinite(layers.get(i).curves().lastStrain())
                                && layers.get(i).curves().lastStrain() >= 0.01
                                && layers.get(i).curves().modulusRatio(0.01, 100) > 0.5)
                .ifPresent(
                        which -> warnings.add(
                                "unusual-input",
                                "The curves of " + which
                                        + " keep over half their stiffness at a strain of 1%. If their strains are percentages, write % after each."));
        warnings.addIf(
                layers.get(layers.size() - 1).velocity() > column.halfSpace().velocity(),
                "unusual-input",
                "The half-space is slower than the layer on it.");
        warnings.addIf(
                column.carriedFrequency() < 10,
                "thick-sublayers",
                "A sublayer is more than a fifth of a wavelength thick above " + Digits.brief(column.carriedFrequency())
                        + " Hz, so the strain at its middle stands poorly for it. Use more sublayers.");
    }

    private static void porePressure(ResponseInputs inputs, Warnings warnings) {
        SoilColumn column = inputs.column();
        IntFunction<Optional<Liquefaction>> soil =
                i -> Optional.ofNullable(column.layers().get(i).liquefaction());
        Set<Integer> wet = column.sublayers().stream()
                .filter(slice -> slice.depth() > column.waterTable())
                .map(Sublayer::layer)
                .collect(Collectors.toSet());
        layers(column, i -> wet.contains(i) && soil.apply(i).isEmpty())
                .ifPresent(which -> warnings.add(
                        "no-pore-pressure",
                        "Pore pressure is not assessed in " + which
                                + ", for lack of the key liquefaction, and is left empty."));
        PorePressure model = inputs.porePressure();
        if (model == null) {
            return;
        }
        layers(
                        column,
                        i -> soil.apply(i)
                                .filter(each -> each.fines() >= Liquefaction.MOST_FINES)
                                .isPresent())
                .ifPresent(which -> warnings.add(
                        "fines-out-of-range",
                        "The fines of " + which
                                + " are 35% or more, beyond the soils that the pore pressure's α was fitted to."));
        boolean field = wet.stream()
                .anyMatch(i -> soil.apply(i)
                        .filter(each -> each.strength().equals(CyclicStrength.BOULANGER_IDRISS))
                        .isPresent());
        warnings.addIf(
                field && model.count() == PorePressure.CycleCount.PAPER,
                "cycles-inconsistent",
                "The paper's N_eq counts about half as many cycles as the field curve of N_liq assumes, so this pair understates the pore pressure.");
        warnings.addIf(
                model.region() == Region.EAST && model.count() == PorePressure.CycleCount.TWO_COMPONENT,
                "cycles-western",
                "The two-component N_eq is a fit for active regions. Eastern earthquakes may have more cycles.");
    }

    /** "layer 2" or "layers 1 and 3", counted from 1, if any passes the test. */
    private static Optional<String> layers(SoilColumn column, IntPredicate test) {
        List<String> numbers = IntStream.range(0, column.layers().size())
                .filter(test)
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        return numbers.isEmpty()
                ? Optional.empty()
                : Optional.of((numbers.size() == 1 ? "layer " : "layers ") + Words.some(numbers, 6));
    }

    static List<Warning> ofResults(ResponseInputs inputs, Outputs.Run given, Ensemble ensemble) {
        Warnings warnings = new Warnings();
        SiteAnalysis analysis = inputs.options().analysis();
        given.response()
                .faults()
                .forEach((fault, slice) -> warnings.add(
                        code(fault),
                        "In the profile as given, " + what(fault, analysis) + ", " + where(slice) + ". "
                                + consequence(fault)));
        ensemble.faults().forEach((fault, counts) -> {
            int most = IntStream.range(0, counts.length)
                    .boxed()
                    .max(Comparator.comparingLong(i -> counts[i]))
                    .orElseThrow();
            warnings.add(
                    code(fault),
                    "In " + Arrays.stream(counts).sum() + " of " + ensemble.count() + " realisations "
                            + what(fault, analysis) + ", most often "
                            + where(inputs.column().sublayers().get(most)) + ". They are kept in the statistics. "
                            + consequence(fault));
        });
        boolean extrapolated =
                given.pore().stream().flatMap(Optional::stream).anyMatch(PorePressure.State::extrapolated);
        warnings.addIf(
                extrapolated || ensemble.extrapolated() > 0,
                "strength-extrapolated",
                "A curve of cycles to liquefaction is used beyond its range"
                        + (extrapolated ? "" : " in " + Words.count(ensemble.extrapolated(), "realisation"))
                        + ". A laboratory curve goes on along its end, and the field curve is held at a blow count of 37.");
        warnings.addIf(
                given.pore().stream().flatMap(Optional::stream).anyMatch(state -> state.ratio() > 0.8),
                "liquefies",
                "The soil liquefies, or nearly. The waves were computed without that loss of stiffness, so the surface motion is only that before it.");
        warnings.addIf(
                analysis.linear() && given.response().states().stream().anyMatch(state -> state.peakStrain() > 5e-4),
                "linear-beyond-range",
                "The analysis is linear, but a peak strain is above 0.05%, where real soil has softened.");
        return warnings.list();
    }

    private static String code(SiteResponse.Fault fault) {
        return Word.spelling(fault).replace('_', '-');
    }

    private static String where(Sublayer slice) {
        return "in layer " + (slice.layer() + 1) + " at " + Digits.brief(slice.depth()) + " m";
    }

    private static String what(SiteResponse.Fault fault, SiteAnalysis analysis) {
        return switch (fault) {
            case NOT_CONVERGED -> "the strains did not converge in " + analysis.maxPasses() + " passes";
            case BEYOND_STRAIN_LIMIT ->
                "the effective strain passed the limit of " + Digits.exact(100 * analysis.strainLimit()) + "%";
            case LARGE_STRAIN -> "the peak strain passed 1%";
            case BEYOND_CURVES -> "the strain passed the end of a table of curves";
            case DAMPING_HELD -> "the damping reached 45%";
        };
    }

    private static String consequence(SiteResponse.Fault fault) {
        return switch (fault) {
            case NOT_CONVERGED -> "The last pass is used.";
            case BEYOND_STRAIN_LIMIT -> "The equivalent-linear method does not hold there.";
            case LARGE_STRAIN -> "The equivalent-linear method is rough there, and tends to lose short periods.";
            case BEYOND_CURVES -> "The table's last values are used.";
            case DAMPING_HELD -> "It is held there.";
        };
    }
}
