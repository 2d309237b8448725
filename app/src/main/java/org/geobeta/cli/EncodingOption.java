package org.geobeta.cli;

import java.nio.charset.Charset;
import org.geobeta.data.internal.file.FileOptions;
import org.geobeta.study.internal.text.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The encoding of the files that a command reads. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's encoding, if it is not Unicode or Windows-1252.")
    private @Nullable String name;

    @Nullable
    Charset charset() {
        try {
            return name == null ? null : FileOptions.charset(name);
        } catch (IllegalArgumentException e) {
            throw new Location("--encoding " + name, 0).refusal("", e.getMessage() + ".");
        }
    }
}
