package org.geobeta.kinds.internal.response;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geobeta.internal.Normals;
import org.geobeta.internal.Streams;
import org.geobeta.site.PorePressure;
import org.geobeta.site.RandomColumn;
import org.geobeta.site.SiteResponse;
import org.geobeta.site.Sublayer;

/** What is taken from each analysis, at the same periods, frequencies and depths. */
final class Outputs {
    /** A profile, by its name in tables and its label in the figure. */
    enum Profiled {
        VS("Velocity (m/s)"),
        UNIT_WEIGHT("Unit weight (kN/m³)"),
        PEAK_STRAIN("Peak strain"),
        MODULUS_RATIO("G/Gmax"),
        DAMPING("Damping"),
        PEAK_STRESS("Peak stress (kPa)"),
        CSR("CSR"),
        RU("Pore pressure ratio");

        final String label;

        Profiled(String label) {
            this.label = label;
        }
    }

    /** One analysis with its pore pressure. */
    record Run(SiteResponse response, List<Optional<PorePressure.State>> pore) {
        /** Empty only for the pore pressure of a soil under water that has no model of it. */
        OptionalDouble at(Profiled quantity, double depth) {
            int index = response.column().indexAt(depth);
            SiteResponse.State state = response.states().get(index);
            double value = switch (quantity) {
                case VS -> state.sublayer().velocity();
                case UNIT_WEIGHT -> state.sublayer().unitWeight();
                case PEAK_STRAIN -> state.peakStrain();
                case MODULUS_RATIO -> state.modulusRatio();
                case DAMPING -> state.damping();
                case PEAK_STRESS -> state.peakStress();
                case CSR -> state.csr();
                case RU ->
                    pore.get(index)
                            .map(PorePressure.State::ratio)
                            .orElse(
                                    depth <= response.column().waterTable()
                                                    || response.column()
                                                                    .layers()
                                                                    .get(state.sublayer()
                                                                            .layer())
                                                                    .liquefaction()
                                                            != null
                                            ? 0
                                            : Double.NaN);
            };
            return quantity == Profiled.RU && Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
    }

    private static final int FREQUENCIES_A_DECADE = 100;

    private final ResponseInputs inputs;
    private final List<Double> frequencies;

    Outputs(ResponseInputs inputs) {
        this.inputs = inputs;
        double travel = inputs.column().sublayers().stream()
                .mapToDouble(slice -> slice.thickness() / slice.velocity())
                .sum();
        // From well below the first resonance, which softening lowers.
        int first = travel > 0.3 ? -2 : -1;
        frequencies = IntStream.rangeClosed(first * FREQUENCIES_A_DECADE, 2 * FREQUENCIES_A_DECADE)
                .mapToObj(i -> Math.pow(10, (double) i / FREQUENCIES_A_DECADE))
                .filter(frequency -> frequency < 30)
                .toList();
    }

    ResponseInputs inputs() {
        return inputs;
    }

    List<Double> frequencies() {
        return frequencies;
    }

    /** The middles of the given profile's sublayers. */
    List<Double> depths() {
        return inputs.column().sublayers().stream().map(Sublayer::depth).toList();
    }

    Run asGiven() {
        return withResiduals(inputs.options().analysis().run(inputs.column(), inputs.motion()), 0, layer -> 0);
    }

    /** Each realisation draws the earthquake's number of cycles once, and each layer's strength once. */
    Run realisation(RandomColumn column, long seed) {
        double[] scores = Normals.of(Streams.derive(seed, 1))
                .draw(1 + inputs.column().layers().size());
        return withResiduals(
                inputs.options().analysis().run(column.sample(Streams.derive(seed, 0)), inputs.motion()),
                scores[0],
                layer -> scores[1 + layer]);
    }

    /** The same response with ln(N_eq/N_liq) this many of its standard deviations higher. */
    Run shifted(Run run, double score) {
        double cycles = Optional.ofNullable(inputs.porePressure())
                .map(PorePressure::cycleDeviation)
                .orElse(1.0);
        return withResiduals(
                run.response(), score * Math.hypot(cycles, PorePressure.STRENGTH_DEVIATION) / cycles, layer -> 0);
    }

    private Run withResiduals(SiteResponse response, double cycleScore, IntToDoubleFunction strengthScores) {
        PorePressure model = inputs.porePressure();
        return new Run(
                response,
                model == null
                        ? Collections.nCopies(response.states().size(), Optional.empty())
                        : model.in(response, cycleScore, strengthScores));
    }
}
