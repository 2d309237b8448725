package org.geobeta.study.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The whole content of a file, before it is known to be text. */
public final class FileBytes {
    private final String name;
    private final byte[] bytes;

    private FileBytes(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Bytes that came from elsewhere than a disk. The caller does not change them afterwards. */
    public static FileBytes of(String name, byte[] bytes) {
        return new FileBytes(name, bytes);
    }

    /** Reads a file of at most {@code maxBytes}. */
    public static FileBytes read(Path path, int maxBytes) {
        Location file = new Location(path.toString(), 0);
        if (Files.isDirectory(path)) {
            throw file.refusal("", "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw file.refusal("", "the file is larger than the limit of " + maxBytes / (1 << 20) + " MB");
            }
            return new FileBytes(path.toString(), bytes);
        } catch (IOException e) {
            throw file.refusal("", "cannot be read: " + Words.cause(e));
        }
    }

    /** Its path, as messages show it. */
    public String name() {
        return name;
    }

    public String sha256() {
        return TextFile.sha256(bytes);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    /** The first bytes, one character each. */
    public String start(int length) {
        return new String(bytes, 0, Math.min(length, bytes.length), StandardCharsets.ISO_8859_1);
    }

    /** Whether it has a byte-order mark, or is valid UTF-8. */
    public boolean isUnicode() {
        return TextFile.marked(bytes) != null
                || TextFile.strictly(bytes, StandardCharsets.UTF_8).isPresent();
    }

    /** A null encoding goes by the byte-order mark, then strict UTF-8, then Windows-1252. */
    public TextFile text(@Nullable Charset encoding) {
        return TextFile.decode(name, bytes, encoding);
    }
}
