package org.geobeta.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geobeta.internal.Normals;
import org.geobeta.probability.internal.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomColumnTest {
    private static final int DRAWS = 8000;

    private static List<SoilColumn> draw(SoilColumn mean, LayerCorrelation correlation, Layering layering) {
        RandomColumn random = RandomColumn.of(mean, new RandomColumn.Variation(0.2, 0.05, 0.3, correlation, layering));
        return IntStream.range(0, DRAWS).mapToObj(random::sample).toList();
    }

    private static double[] at(List<SoilColumn> columns, double depth, ToDoubleFunction<Sublayer> property) {
        return columns.stream()
                .mapToDouble(column -> property.applyAsDouble(column.sublayers().get(column.indexAt(depth))))
                .toArray();
    }

    /** Each tolerance is about four standard errors. */
    @Test
    void eachPropertyHasItsMeanAndSpreadAtEveryDepth() {
        List<SoilColumn> columns = draw(Sites.sand(0), LayerCorrelation.Toro.USGS_C, Layering.TORO);
        Map<ToDoubleFunction<Sublayer>, Double> covs = Map.of(
                slice -> slice.velocity() / 250,
                0.2,
                slice -> slice.unitWeight() / 19,
                0.05,
                Sublayer::dampingFactor,
                0.3);
        covs.forEach((property, cov) -> DoubleStream.of(0.5, 14, 29).forEach(depth -> {
            Scatter scatter = new Scatter();
            Arrays.stream(at(columns, depth, property)).forEach(scatter::add);
            assertThat(scatter.mean()).isCloseTo(1, within(0.045 * cov));
            assertThat(scatter.standardDeviation()).isCloseTo(cov, withinPercentage(4));
        }));
    }

    /** Class C gives 0.58 between the top two layers of 3 m, and 0.73 between the lowest two. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 27})
    void neighboursHaveTorosCorrelation(double boundary) {
        List<SoilColumn> columns = draw(Sites.sand(10), LayerCorrelation.Toro.USGS_C, null);
        double[] upper = at(columns, boundary - 1, slice -> Math.log(slice.velocity() / 250) + Math.log(1.04) / 2);
        double[] lower = at(columns, boundary + 1, slice -> Math.log(slice.velocity() / 250) + Math.log(1.04) / 2);
        double byDepth = 0.98 * Math.pow(boundary / 200, 0.344);
        assertThat(IntStream.range(0, DRAWS)
                                .mapToDouble(i -> upper[i] * lower[i])
                                .sum()
                        / Math.sqrt(Arrays.stream(upper).map(x -> x * x).sum()
                                * Arrays.stream(lower).map(x -> x * x).sum()))
                .isCloseTo((1 - byDepth) * 0.99 * Math.exp(-3 / 3.9) + byDepth, within(0.03));
    }

    /** Against the integral of eq. 7 by the midpoint rule, within four standard errors. */
    @ParameterizedTest
    @CsvSource({"1.98, 10.86, -0.89", "1.53, 11.22, -1.05", "2, 5, -1"})
    void interfacesArriveAtTheStatedRate(double a, double b, double c) {
        List<SoilColumn> columns = draw(Sites.sand(0), LayerCorrelation.constant(0.5), new Layering(a, b, c));
        for (int top : new int[] {0, 20}) {
            double expected = IntStream.range(0, 1000)
                    .mapToDouble(i -> 0.01 * a * Math.pow(top + 0.005 + 0.01 * i + b, c))
                    .sum();
            double found = columns.stream()
                    .map(SoilColumn::sublayers)
                    .mapToLong(slices -> IntStream.range(1, slices.size())
                            .filter(i -> slices.get(i).velocity()
                                            != slices.get(i - 1).velocity()
                                    && slices.get(i).top() >= top
                                    && slices.get(i).top() < top + 10)
                            .count())
                    .average()
                    .orElseThrow();
            assertThat(found).isCloseTo(expected, within(4 * Math.sqrt(expected / DRAWS)));
        }
    }

    @Test
    void densityStaysBetweenItsVoidRatios() {
        Liquefaction soil =
                new Liquefaction(0.6, 0.15, CyclicStrength.boulangerIdriss(), new Liquefaction.VoidRatios(0.55, 0.95));
        RandomColumn random = RandomColumn.of(
                SoilColumn.of(List.of(new Layer(30, 250, 19, Darendeli.of(0, 1), 10, soil)), Sites.ROCK, 0),
                new RandomColumn.Variation(0, 0.2, 0, LayerCorrelation.constant(0), null));
        DoubleSummaryStatistics densities = IntStream.range(0, 200)
                .mapToObj(random::sample)
                .flatMap(column -> column.sublayers().stream())
                .mapToDouble(slice -> soil.relativeDensityAt(slice.unitWeight() / 19))
                .summaryStatistics();
        assertThat(densities.getMin()).isStrictlyBetween(0.0, 0.02);
        assertThat(densities.getMax()).isStrictlyBetween(0.98, 1.0);
    }

    @Test
    void quantilesAreThoseOfTheSortedValues() {
        double[] values = Arrays.stream(Normals.of(4).draw(1001))
                .map(z -> Math.exp(3 * z))
                .toArray();
        Scatter scatter = new Scatter();
        Arrays.stream(values).forEach(scatter::add);
        Arrays.sort(values);
        IntStream.of(0, 160, 500, 840, 1000)
                .forEach(rank ->
                        assertThat(scatter.quantile(rank / 1000.0)).isCloseTo(values[rank], withinPercentage(0.101)));
    }
}
