package org.geobeta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, through the launcher, as a user runs it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the Unix launcher")
class LauncherIT {
    private static final String LAUNCHER =
            Path.of("../geobeta").toAbsolutePath().normalize().toString();

    @TempDir
    Path folder;

    @Test
    void theExampleRunsIntoItsDefaultFolder() throws Exception {
        Child run = Child.run(folder, Map.of(), List.of(LAUNCHER, "run", Invocation.EXAMPLE.toString()));
        assertThat(run.status()).isZero();
        assertThat(run.err()).doesNotContain("%", "Building");
        assertThat(run.out()).startsWith("Strip footings in Halifax");
        assertThat(folder.resolve("seismic-footing-calibration-results")
                        .toFile()
                        .list())
                .contains("report.html", "result.json", "tables.xlsx", "required_factors.csv");
    }

    @ParameterizedTest
    @CsvSource({"de, DE", "tr, TR", "ar, EG"})
    void theLocaleChangesNothing(String language, String country) throws Exception {
        String[] settings = {
            "--set",
            "soil.cohesion.distribution=LOGNORMAL",
            "--set",
            "integration=[PUBLISHED, complete]",
            "--set",
            "sampling.depth=200 IN"
        };
        Path expected = folder.resolve("expected");
        Invocation plain = Invocation.quick(expected, settings);
        List<String> command = Stream.concat(
                        Stream.of(LAUNCHER), Invocation.quickArguments(Path.of("local"), settings).stream())
                .toList();
        Child local = Child.run(
                folder,
                Map.of(
                        "JAVA_OPTS",
                        "-Duser.language=" + language + " -Duser.country=" + country + " -Dfile.encoding=ISO-8859-9"),
                command);
        assertThat(local.out().replaceAll("Report: .*", ""))
                .isEqualTo(plain.out().replaceAll("Report: .*", ""));
        for (String file : List.of("result.json", "report.html", "failure_probability.csv")) {
            assertThat(folder.resolve("local").resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
        }
    }
}
