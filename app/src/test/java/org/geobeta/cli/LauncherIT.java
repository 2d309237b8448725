package org.geobeta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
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

    /** A stand-in for Maven notes each call, and leaves the jar as a build with nothing to do would. */
    @Test
    void theLauncherBuildsOnceWhenASourceIsNewer() throws Exception {
        Path checkout = folder.resolve("my checkout");
        for (String module : List.of("core", "studies", "app")) {
            Files.createDirectories(checkout.resolve(module + "/src/main"));
            Files.createFile(checkout.resolve(module + "/pom.xml"));
        }
        Files.createDirectories(checkout.resolve("app/target"));
        for (String file : List.of("geobeta", "pom.xml", "app/jvm.options", "app/target/geobeta.jar")) {
            Files.copy(Path.of("..", file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Path log = Files.createFile(checkout.resolve("app/target/archive.log"));
        Files.setLastModifiedTime(log, FileTime.fromMillis(0));
        Path maven = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("mvn"),
                "#!/bin/sh\necho built | tee -a app/target/archive.log\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        Map<String, String> path = Map.of("PATH", maven.getParent() + File.pathSeparator + System.getenv("PATH"));
        for (int call = 0; call < 2; call++) {
            assertThat(Child.run(
                                    folder,
                                    path,
                                    List.of(checkout.resolve("geobeta").toString(), "--version"))
                            .out())
                    .matches("geobeta [\\d.]+\n");
        }
        assertThat(log).hasContent("built");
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
