package org.geobeta.study.internal.text;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geobeta.study.InputException;
import org.jspecify.annotations.Nullable;

/** The data files that one study names. Each is read once, however many cases use it. */
public final class InputFiles {
    /** A file that a result rests on. */
    public record Used(String path, String sha256, String encoding) {}

    private final BiFunction<Path, Location, Path> locator;
    private final @Nullable Charset encoding;
    private final Map<List<Object>, Object> known = new HashMap<>();
    private final Map<String, Path> resolved = new HashMap<>();
    private final Set<Used> used = new LinkedHashSet<>();

    /** The encoding, if not null, is that of files which are not Unicode. */
    public InputFiles(Path folder, @Nullable Charset encoding) {
        this(encoding, (name, at) -> inFolder(folder, name, at));
    }

    private InputFiles(@Nullable Charset encoding, BiFunction<Path, Location, Path> locator) {
        this.locator = locator;
        this.encoding = encoding;
    }

    /** Only the files that the function finds. It refuses any other name with an {@link IllegalArgumentException}. */
    public static InputFiles confinedTo(UnaryOperator<Path> finder) {
        return new InputFiles(null, (name, at) -> finder.apply(name));
    }

    /** Only those that another instance has {@link #resolved()}, at their new places. */
    public static InputFiles resolvedAs(Map<String, Path> paths, @Nullable Charset encoding) {
        InputFiles files = new InputFiles(encoding, (name, at) -> {
            throw new IllegalArgumentException("there is no file " + name);
        });
        files.resolved.putAll(paths);
        return files;
    }

    /** Where each name has led. */
    public Map<String, Path> resolved() {
        return Map.copyOf(resolved);
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    /**
     * Where a name leads: from the study's folder, or first from the current one if it was typed on the command line.
     * A backslash parts folders on any system.
     *
     * @throws IllegalArgumentException if there is no such file
     */
    public Path resolve(String typed, Location at) {
        if (typed.matches("(?i)[a-z]{2,}://.*")) {
            throw new IllegalArgumentException(
                    "geobeta reads nothing from the network. Download the file, and give its path");
        }
        return resolved.computeIfAbsent(
                (at.line() == 0 ? "set " : "file ") + typed,
                unused -> locator.apply(Path.of(typed.replace('\\', '/')), at));
    }

    private static Path inFolder(Path folder, Path name, Location at) {
        Path path = at.line() == 0 && Files.exists(name) ? name : folder.resolve(name);
        if (!Files.exists(path)) {
            throw new IllegalArgumentException("there is no file " + path
                    + (name.isAbsolute() ? "" : ". A path starts from the folder of the study file"));
        }
        if (!Files.isRegularFile(path)) {
            throw new IllegalArgumentException(path + " is a folder or a device, not a file");
        }
        return path;
    }

    /** The value for a key, worked out on its first use. A refusal is remembered too. */
    public <T> T once(Class<T> type, Object key, Supplier<T> work) {
        List<Object> id = List.of(type, key);
        if (!known.containsKey(id)) {
            try {
                known.put(id, work.get());
            } catch (InputException e) {
                known.put(id, e);
            }
        }
        if (known.get(id) instanceof InputException refused) {
            throw refused;
        }
        return type.cast(Objects.requireNonNull(known.get(id)));
    }

    public void record(Used file) {
        used.add(file);
    }

    public List<Used> used() {
        return List.copyOf(used);
    }
}
