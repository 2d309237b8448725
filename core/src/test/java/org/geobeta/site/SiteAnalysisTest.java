package org.geobeta.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteAnalysisTest {
    /** Surface over outcrop is 1/(cos kH + iα sin kH), and the strain at a depth z is k sin kz times that over ω². */
    @Property(tries = 40, seed = "5")
    void oneLinearLayerMatchesTheClosedForm(
            @ForAll @DoubleRange(min = 1, max = 300) double thickness,
            @ForAll @DoubleRange(min = 60, max = 900) double velocity,
            @ForAll @DoubleRange(min = 0, max = 0.3) double damping) {
        SiteResponse response = SiteAnalysis.USUAL.run(
                SoilColumn.of(List.of(Layer.of(thickness, velocity, 18, SoilCurves.linear(damping))), Sites.ROCK, 2),
                Sites.MODERATE);
        Complex soil = new Complex(Math.sqrt(1 - 4 * damping * damping), 2 * damping)
                .sqrt()
                .multiply(velocity);
        Complex contrast = soil.multiply(18)
                .divide(new Complex(Math.sqrt(1 - 4e-4), 0.02).sqrt().multiply(450 * 21));
        for (double frequency : new double[] {0.1, velocity / (4 * thickness), 3.3, 20}) {
            Complex phase = soil.reciprocal().multiply(2 * Math.PI * frequency * thickness);
            assertThat(response.transferFunction(List.of(frequency)).get(0))
                    .isCloseTo(
                            1
                                    / phase.cos()
                                            .add(Complex.I.multiply(contrast).multiply(phase.sin()))
                                            .norm(),
                            withinPercentage(1e-6));
        }
        assertThat(response.passes()).isEqualTo(1);
    }

    /** Computed apart from the formulas, for no plasticity at one atmosphere. */
    @ParameterizedTest
    @CsvSource({"1e-5, 0.96348, 0.01174", "1e-4, 0.76070, 0.03956", "1e-3, 0.27697, 0.13793", "1e-2, 0.04412, 0.20715"})
    void darendelisCurvesAreInFractions(double strain, double modulusRatio, double damping) {
        assertThat(Darendeli.of(0, 1).modulusRatio(strain, 101.325)).isCloseTo(modulusRatio, within(6e-6));
        assertThat(Darendeli.of(0, 1).damping(strain, 101.325)).isCloseTo(damping, within(6e-6));
    }

    @Test
    void dampingNeverFallsWithStrain() {
        assertThat(IntStream.range(0, 400)
                        .mapToDouble(i -> Darendeli.of(30, 2).damping(1e-12 * Math.pow(1.07, i), 50))
                        .toArray())
                .isSorted();
    }

    /** pyRVT's values, to their two decimals. */
    @ParameterizedTest
    @CsvSource({"WEST, 6.5, 20, 6.08", "WEST, 7, 25, 10.21", "EAST, 7, 30, 11.69"})
    void durationsFollowTheSourceAndThePath(Region region, double magnitude, double distance, double duration) {
        assertThat(region.duration(magnitude, distance)).isCloseTo(duration, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 500})
    void theModulusAndDampingBelongToTheStrain(int passes) {
        SiteResponse response = new SiteAnalysis(false, ComplexModulus.DORMIEUX, 0.65, 1e-6, passes, 0.05, 0.5)
                .run(Sites.sand(10), Sites.MODERATE);
        for (SiteResponse.State state : response.states()) {
            double stress = state.sublayer().effectiveStress() * 2 / 3;
            assertThat(state.modulusRatio())
                    .isCloseTo(Darendeli.of(0, 1).modulusRatio(0.65 * state.peakStrain(), stress), within(1e-12));
            assertThat(state.damping())
                    .isCloseTo(Darendeli.of(0, 1).damping(0.65 * state.peakStrain(), stress), within(1e-12));
        }
        assertThat(response.faults().containsKey(SiteResponse.Fault.NOT_CONVERGED))
                .isEqualTo(passes < 500);
    }

    /** Amplitudes that alternate between 0.5 and the root of 1.75 have the power of 1. */
    @Test
    void aRaggedSpectrumKeepsItsPower() {
        List<Double> frequencies =
                IntStream.rangeClosed(1, 401).mapToObj(i -> 0.05 * i).toList();
        Motion ragged = Motion.ofFourier(
                frequencies,
                IntStream.range(0, 401)
                        .mapToObj(i -> 0.01 * Math.sqrt(i % 2 == 0 ? 0.25 : 1.75))
                        .toList(),
                10,
                PeakFactor.VANMARCKE);
        Motion even = Motion.ofFourier(frequencies, Collections.nCopies(401, 0.01), 10, PeakFactor.VANMARCKE);
        assertThat(ragged.spectralAcceleration(0.5)).isCloseTo(even.spectralAcceleration(0.5), withinPercentage(0.5));
    }

    /** Against the same motion given at 30,000 frequencies, which resolve every resonance. */
    @Test
    void sharpResonancesDoNotDependOnTheMotionsFrequencies() {
        SoilColumn column = SoilColumn.of(
                List.of(new Layer(300, 300, 19, SoilCurves.linear(0.001), 3, null)), new HalfSpace(1500, 22, 0), 0);
        List<Double> dense = IntStream.rangeClosed(0, 30_000)
                .mapToObj(i -> 0.1 * Math.pow(400, i / 30_000.0))
                .toList();
        List<List<Double>> spectra = Stream.of(List.of(0.1, 40.0), dense)
                .map(frequencies -> SiteAnalysis.USUAL
                        .run(
                                column,
                                Motion.ofFourier(
                                        frequencies,
                                        Collections.nCopies(frequencies.size(), 0.01),
                                        10,
                                        PeakFactor.VANMARCKE))
                        .spectrum(List.of(0.0, 0.03, 0.05, 0.1)))
                .toList();
        IntStream.range(0, 4)
                .forEach(i -> assertThat(spectra.get(0).get(i))
                        .isCloseTo(spectra.get(1).get(i), withinPercentage(0.3)));
    }

    @Test
    void aStrainBeyondTheLimitNamesItsLayer() {
        Layer firm = Layer.of(10, 300, 19, Darendeli.of(30, 2));
        SiteResponse response = SiteAnalysis.USUAL.run(
                SoilColumn.of(List.of(firm, Layer.of(1, 60, 17, Darendeli.of(0, 1)), firm), Sites.ROCK, 0),
                Sites.scaled(4));
        assertThat(response.isSound()).isFalse();
        assertThat(response.faults().get(SiteResponse.Fault.BEYOND_STRAIN_LIMIT).layer())
                .isEqualTo(1);
    }

    /** The upward wave's amplitude would pass e^709 at a few Hz. */
    @Test
    void aDeepSoftDampedColumnDoesNotOverflow() {
        SiteResponse response = SiteAnalysis.USUAL.run(
                SoilColumn.of(List.of(new Layer(5000, 50, 16, SoilCurves.linear(0.4), 50, null)), Sites.ROCK, 0),
                Sites.MODERATE);
        assertThat(response.pga()).isBetween(0.0, 1e-6);
        assertThat(response.states())
                .allSatisfy(state -> assertThat(state.csr()).isBetween(0.0, 1.0));
        assertThat(response.states().get(49).peakStrain()).isPositive();
    }

    @Test
    void aTableOfTheCurvesGivesWhatTheyDo() {
        Darendeli curves = Darendeli.of(0, 1);
        List<Double> strains =
                IntStream.range(0, 300).mapToObj(i -> 1e-7 * Math.pow(1.04, i)).toList();
        double stress = (19 - SoilColumn.WATER) * 2.5 * 2 / 3;
        SoilCurves table = SoilCurves.tabulated(
                strains,
                strains.stream()
                        .map(strain -> curves.modulusRatio(strain, stress))
                        .toList(),
                strains.stream().map(strain -> curves.damping(strain, stress)).toList());
        double[] peaks = Stream.of(curves, table)
                .mapToDouble(each -> SiteAnalysis.USUAL
                        .run(
                                SoilColumn.of(List.of(new Layer(5, 200, 19, each, 1, null)), Sites.ROCK, 0),
                                Sites.MODERATE)
                        .states()
                        .get(0)
                        .peakStrain())
                .toArray();
        assertThat(peaks[1]).isCloseTo(peaks[0], withinPercentage(0.05));
    }

    @ParameterizedTest
    @EnumSource(PeakFactor.class)
    void aMatchReportsItsOwnMisfit(PeakFactor factor) {
        SpectrumMatch match = SpectrumMatch.of(Sites.PERIODS, Sites.SPECTRUM, 10, factor);
        assertThat(match.motion().spectralAcceleration(1))
                .isCloseTo(0.2036, withinPercentage(100 * match.misfit() + 1e-9));
        assertThat(match.misfit()).isLessThan(0.03);
        assertThat(SpectrumMatch.of(List.of(0.2, 0.22, 0.24), List.of(1.0, 0.05, 1.0), 10, factor)
                        .misfit())
                .isGreaterThan(0.3);
    }
}
