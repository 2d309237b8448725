package org.geobeta.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line, within this process. */
record Invocation(int status, String out, String err) {
    static final Path EXAMPLE = Path.of("../examples/seismic-footing-calibration.yaml")
            .toAbsolutePath()
            .normalize();
    static final List<String> QUICK = List.of(
            "--set",
            "design_return_periods=[none, 2475]",
            "--set",
            "resistance_factors=[0.4, 0.5]",
            "--set",
            "targets=[0.01]");

    static Invocation of(String... args) {
        return of(false, List.of(args));
    }

    static Invocation of(boolean interactive, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Terminal.of(out, err, StandardCharsets.UTF_8, interactive), args.toArray(String[]::new));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static List<String> quickArguments(Path folder, String... more) {
        return Stream.of(List.of("run", EXAMPLE.toString(), "--out", folder.toString()), QUICK, List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    static Invocation quick(Path folder, String... more) {
        return of(false, quickArguments(folder, more));
    }
}
