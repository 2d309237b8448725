package org.geobeta.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geobeta.kinds.internal.Registry;
import org.geobeta.study.internal.run.CheckedStudy;
import org.geobeta.study.internal.run.StudyReader;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.TextFile;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, if it is not Unicode or Windows-1252.")
    private @Nullable String encoding;

    CheckedStudy<?> read() {
        List<String> all = new ArrayList<>(settings);
        if (seed != null) {
            all.add("seed=" + seed);
        }
        return StudyReader.read(TextFile.read(file, StudyReader.MAX_BYTES, charset()), all, Registry.KINDS);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new Location("--encoding " + encoding, 0)
                    .refusal("", "this encoding is not known. Examples: UTF-8, windows-1254, ISO-8859-2, Shift_JIS.");
        }
    }

    Path file() {
        return file;
    }
}
