package org.geobeta.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geobeta.kinds.internal.Registry;
import org.geobeta.study.internal.run.CheckedStudy;
import org.geobeta.study.internal.run.StudyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StudyOptions {
    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace one value, such as soil.cohesion.cov=0.2. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Replace the study's seed.")
    private @Nullable String seed;

    @Mixin
    private final EncodingOption encoding = new EncodingOption();

    CheckedStudy<?> read() {
        List<String> all = new ArrayList<>(settings);
        if (seed != null) {
            all.add("seed=" + seed);
        }
        return StudyReader.read(file, encoding.charset(), all, Registry.KINDS);
    }

    Path file() {
        return file;
    }
}
