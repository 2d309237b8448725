package org.geobeta.study.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "0.025147, 0.0001, 0.0251",
        "0.025147, 0.002, 0.025",
        "0.025147, 0.02, 0.03",
        "0.5, 0.00001, 0.500",
        "7.31e-8, 6e-10, 7.31e-8",
        "0.09996, 0.001, 0.100",
        "0.25, 0, 0.250"
    })
    void onlySupportedDigitsAreShown(double value, double error, String expected) {
        assertThat(Digits.supportedBy(value, error)).isEqualTo(expected);
    }

    @Test
    void aShareIsNotRoundedToNoneOrAll() {
        assertThat(DoubleStream.of(0, 0.001, 0.5, 0.999, 1).mapToObj(Digits::percent))
                .containsExactly("0%", "<1%", "50%", ">99%", "100%");
    }

    @Property(tries = 300, seed = "15")
    void textReadsBackAsTheNumber(
            @ForAll @DoubleRange(min = -9, max = 9) double mantissa,
            @ForAll @IntRange(min = -40, max = 40) int exponent) {
        double value = mantissa * Math.pow(10, exponent);
        assertThat(Double.parseDouble(Digits.exact(value))).isCloseTo(value, within(1e-9 * Math.abs(value)));
        assertThat(Double.parseDouble(Json.number(value))).isCloseTo(value, within(0.0));
    }
}
