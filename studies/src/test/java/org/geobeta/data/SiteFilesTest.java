package org.geobeta.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geobeta.study.InputException;
import org.geobeta.study.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up site files, with the faults that users of other readers have met. */
class SiteFilesTest {
    private static final String GEF = """
            #GEFID = 1, 1, 0
            #TESTID = Sondéring 1
            #COLUMNINFO = 1, MPa, kleef, 3
            #COLUMNINFO = 2, m, lengte, 1
            #COLUMNINFO = 3, Mpa (megaPascal; x), conus, punt, 2
            #COLUMNINFO = 4, m, diepte, 11
            #COLUMNVOID = 1, 9.999
            #COLUMNVOID = 3, -9999.000000
            #COLUMNVOID = 4, 99
            #MEASUREMENTVAR = 13, 1.0, m, voorgeboord
            #XYID = 31000, 100, 200
            #EOH =
            0.01 0.5 50 0.5
            0.03 3.0 9.999 99
            9.999 2.0 2.001 2.0
            0.01 1.0 3 1.0
            0.02 2.5 -9.9990e+003 2.5
            """;
    private static final String AGS = """
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_REM","LOCA_NATE","LOCA_NATN"
            "UNIT","","","m","m"
            "DATA","A","first line
            second, ""quoted"" line","10","20"

            "GROUP","SCPT"
            "HEADING","LOCA_ID","SCPT_RES","SCPT_DPTH","SCPT_FRES"
            "UNIT","","kN/m2","m","kN/m2"
            "TYPE","ID","2DP","2DP","2DP"
            "DATA","A","2000","1.00",""
            "DATA","A","9
            "DATA","A","4000","2.00","30"

            "GROUP","IVAN"
            "HEADING","LOCA_ID","IVAN_DPTH","IVAN_IVAN"
            "UNIT","","m","kPa"
            "DATA","B","1.5","40"
            "DATA","B","2.5",">120"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {" ", "\t", " \t ", ";"})
    void gefKeepsEachColumnsOwnReadings(String separator) {
        String[] parts = GEF.split("(?<=#EOH =\n)", 2);
        String rows = parts[1].replace(" ", separator).replace("\n", separator.equals(";") ? ";!\r\n" : "\n");
        Inspected read = Inspected.bytes(folder, (parts[0] + rows).getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read.result().rows("soundings").get(0))
                .containsAllEntriesOf(Map.of(
                        "name",
                        "Sondéring 1",
                        "property",
                        "qc",
                        "readings",
                        3,
                        "depth_from",
                        1.0,
                        "depth_to",
                        3.0,
                        "mean",
                        5.0,
                        "x",
                        100.0));
        assertThat(read.number(1, "readings")).isEqualTo(3);
        assertThat(read.number(1, "mean")).isCloseTo(0.02, within(1e-12));
        assertThat(read.codes()).isEmpty();
        assertThat(read.assumptions()).contains("pre-drilled to 1 m", "sorted");
    }

    @Test
    void aGefRowThatIsCutShortWarns() {
        Inspected read = Inspected.text(folder, GEF + "0.02 3.5 1");
        assertThat(read.codes()).containsExactly("broken-lines");
        assertThat(read.number(0, "readings")).isEqualTo(3);
    }

    @Test
    void agsKeepsWhatSurroundsABrokenLine() {
        Inspected read = Inspected.text(folder, AGS);
        assertThat(read.column("soundings", "property")).containsExactly("qc", "fs", "su_vane");
        assertThat(read.column("soundings", "mean")).containsExactly(3.0, 0.03, 40.0);
        assertThat(read.cell(0, "y")).isEqualTo(20.0);
        assertThat(read.result().warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        broken -> assertThat(broken).contains("line 12 "),
                        unread -> assertThat(unread).contains(">120"));
    }

    @Test
    void agsLeavesOutRemouldedSpecimens() {
        Inspected read = Inspected.text(
                folder,
                "GROUP,TRIG\nHEADING,LOCA_ID,SPEC_DPTH,TRIG_COND\nDATA,A,2,REMOULDED\nGROUP,TRIT\nHEADING,LOCA_ID,SPEC_DPTH,TRIT_CU\nUNIT,,m,kPa\nDATA,A,1,80\nDATA,A,2,10\n");
        assertThat(read.column("soundings", "mean")).containsExactly(80.0);
    }

    @Test
    void broReadsTheSoundingAndNotItsDissipationTest() {
        String row = "%s,0,0,%s" + ",-999999".repeat(21) + ";";
        Inspected read = Inspected.text(
                folder,
                "<r xmlns:c='x'><c:predrilledDepth>1</c:predrilledDepth><c:cptResult><c:values>"
                        + row.formatted(3, 6) + row.formatted(0.5, 90) + row.formatted(2, -999999) + row.formatted(1, 2)
                        + "</c:values></c:cptResult><c:disResult><c:values>1,2,3,4,5;</c:values></c:disResult></r>");
        assertThat(read.column("soundings", "mean")).containsExactly(4.0);
        assertThat(read.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Depth (m),qc (MPa)~1,2~2,4|",
                "depth_m,qc_kPa~1,2000~2,4000~3,-32768|",
                "Diepte [cm];Conusweerstand [MN/m²]~100;2,0~200;4,0|",
                "Depth,Cone resistance (qc)~m,bar~-1,20~-2,40~-3,9999|",
                "Depth (m bgl),qc/MPa~2,4~1,2~3,|",
                "Depth (m NAP),Depth (m),qc (t/m2),Qt~-3,1,203.9432425955857,50~-4,2,407.8864851911713,60|",
                "depth (m),qc (MPa),u (ft)~1,2,3~2,4,3~Average,3,3|",
                "Tief,Druck~100,2000~200,4000|headings.depth=Tief headings.qc=Druck units.depth=cm units.qc=kPa"
            })
    void tablesSayTheSameInManyWays(String text, String settings) {
        Inspected read = Inspected.text(
                folder, text.replace('~', '\n'), settings == null ? new String[0] : settings.split(" ", -1));
        assertThat(read.result().rows("soundings").get(0))
                .containsAllEntriesOf(Map.of("property", "qc", "readings", 2, "depth_from", 1.0, "depth_to", 2.0));
        assertThat(read.number(0, "mean")).isCloseTo(3, within(1e-9));
        assertThat(read.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hole,depth (m),su (kPa)~A,1,10~,2,20~B,1,40|15 40|",
                "depth (m),su (kPa)~1,10~2,20~Second hole~1,40|15 40|",
                "depth (m),SPT N~1,10~2,50/75~3,20~4,R|15|missing-values",
                "depth,qc~1,2~2,4|3|unit-assumed",
                "HoleID,X,Y,depth (m),su (kPa)~A,4.12345,52.12345,1,10~B,4.12445,52.12345,1,20|10 20|column-unused",
                "depth (m),qc (MPa)~1,2~2,#DIV/0!~3,4|3|missing-values",
                "z (m),qc (MPa)~-1,2~-2,4|3|depth-assumed",
                "depth (m),qc (MPa),qc (MPa)~1,2,7~2,4,7|3|several-columns"
            })
    void tablesHoldSeveralSoundingsAndDoubts(String text, String means, String code) {
        Inspected read = Inspected.text(folder, text.replace('~', '\n'));
        assertThat(read.column("soundings", "mean"))
                .containsExactlyElementsOf(Pattern.compile(" ")
                        .splitAsStream(means)
                        .map(Double::valueOf)
                        .toList());
        assertThat(Set.copyOf(read.codes())).isEqualTo(code == null ? Set.of() : Set.of(code));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"**PROJ\"~\"*PROJ_ID\",\"*PROJ_NAME\"~\"1\",\"x\"|AGS3",
                "#GEFID= 1,1,0~#REPORTCODE= GEF-BORE-Report,1,0,0~#COLUMNINFO= 1,m,van,1~#COLUMNINFO= 2,m,tot,2~#EOH=~0 1|borehole",
                "#GEFID= 1,1,0~#COLUMNINFO= 1,m,van,1|#EOH",
                "\"GROUP\",\"PROJ\"~\"HEADING\",\"PROJ_ID\"~\"DATA\",\"1\"|no cone, SPT",
                "depth (m),qc~1,2000~2,4000|another unit",
                "depth (m),qc (kN)~1,2~2,4|no unit of stress",
                "z (m),qc (MPa)~2,2~-2,4|elevations",
                "Depth (m AOD),qc (MPa)~12,2~11,4|elevations",
                "depth qc fs u2~1 2 0.1 0.2~2 3     0.2|fewer cells",
                "depth (m),qc (MPa)~1,2~2,four|is not a number"
            })
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> Inspected.text(folder, text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
