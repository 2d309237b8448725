package org.geobeta.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.geobeta.study.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with something far too long or too large in them. A reader that is quadratic in a long run would never end. */
class OutsizedDataTest {
    private static final int LONG = 500_000;
    private static final String TESTS = "measured,predicted\n900,800\n950,700\n800,850\n";
    private static final String GEF = """
            #GEFID= 1, 1, 0
            #COLUMNINFO= 1, m, length, 1
            #COLUMNINFO= 2, MPa, cone, 2
            #EOH=
            1.0;4.5
            1.1;4.7
            """;
    private static final String AGS = """
            "GROUP","IVAN"
            "HEADING","LOCA_ID","IVAN_DPTH","IVAN_IVAN"
            "UNIT","","m","kPa"
            "DATA","A","1.0","40"
            """;

    @TempDir
    Path folder;

    private String headline(String content) {
        return String.join(" ", Inspected.text(folder, content).result().headline());
    }

    @Test
    void aRunOfCarriageReturnsIsBlankLines() {
        assertThat(headline(TESTS + "\r".repeat(LONG) + "700,750\n")).contains("4 tests");
    }

    @Test
    void aRunOfSpacesInARemarkIsSkipped() {
        assertThat(headline(TESTS + "1" + " ".repeat(LONG) + "remark\n")).contains("3 tests");
        assertThat(headline("//" + " ".repeat(LONG) + "remark\n" + TESTS)).contains("3 tests");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ",", "9"})
    void aLongGefHeadingIsRead(String piece) {
        String run = piece.repeat(LONG);
        assertThat(headline(GEF.replace(
                        "#COLUMNINFO= 1", "#COLUMNINFO= 1, m, x" + run + "x, 1\n#COMMENT" + run + "\u2028x")))
                .contains("GEF");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t"})
    void aLongAgsLineIsSkipped(String piece) {
        String run = piece.repeat(4000);
        assertThat(headline("GROUP" + run + "X" + " ".repeat(500) + "?\n" + AGS))
                .contains("AGS4");
        assertThatThrownBy(() -> headline("\"**PROJ\"\nGROUP,X" + piece.repeat(LONG) + "?\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("AGS3");
    }

    @Test
    void manyLoadTestsMayEachCarryTheirUnit() {
        assertThat(headline("measured,predicted\n" + "900 kN,800 kN\n950 kN,700 kN\n".repeat(10_000)))
                .contains("20000 tests");
    }

    @ParameterizedTest
    @ValueSource(strings = {"900,1e-160", "1e-308,1e300", "1e308,1e-308"})
    void aLoadTestWithAnAbsurdBiasIsRefused(String row) {
        assertThatThrownBy(() -> headline(TESTS + row))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 5: the measured and the predicted capacity differ a millionfold");
    }

    @Test
    void theLargestNumberStandsForNoReading() {
        Inspected sounding = Inspected.text(folder, GEF + "1.2;1e308\n1.3;1e308\n");
        assertThat(sounding.number(0, "mean")).isEqualTo(4.6);
        assertThat(sounding.assumptions()).contains("stand for no reading, and were left out: 2 in all");
    }

    @Test
    void aRateTooSmallToInvertCountsAsNever() {
        assertThatThrownBy(() -> headline("annual rate,pga (g)\n1e-320,0.1\n0.002,0.2\n0.0004,0.3\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0.1 g is never exceeded");
    }

    @Test
    void anAbsurdAccelerationIsRefused() {
        assertThatThrownBy(() -> headline("annual rate,pga (g)\n0.002,0.2\n0.0004,0.3\n1e-9,1e308\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 4: an acceleration is far too large");
    }

    @Test
    void aRefusalDoesNotRepeatALongInputInFull() {
        assertThatThrownBy(() -> headline("<a xmlns=\"" + "x".repeat(LONG) + "\"></b>"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.getMessage())
                                .contains("not valid XML")
                                .hasSizeLessThan(2500));
    }
}
