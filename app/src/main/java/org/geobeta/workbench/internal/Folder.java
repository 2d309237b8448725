package org.geobeta.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.geobeta.study.internal.text.Words;

/** The folder in which the workbench was started. Nothing outside it is read, and nothing in it is written. */
final class Folder {
    private static final int MOST_VISITED = 5000;
    private static final int MOST_STUDIES = 200;
    private static final int DEEPEST = 3;
    private static final Pattern STUDY_NAME = Pattern.compile("(?is)(?!result\\.json$).*\\.(ya?ml|json)");
    private static final Pattern PASSED_OVER = Pattern.compile("(?s)\\..*|target|node_modules|.*-results");
    private static final Pattern VERSION_KEY = Pattern.compile("geobeta[\"']?\\s*:\\s*\\d");

    private final Path root;

    Folder(Path folder) throws IOException {
        root = folder.toRealPath();
    }

    Path root() {
        return root;
    }

    /**
     * The file that a name leads to from one of the subfolders.
     *
     * @throws IllegalArgumentException if there is none, or if the name or a link leads outside
     */
    Path find(String base, Path name) {
        Path path = root.resolve(base).resolve(name).normalize();
        try {
            // The name is judged first, so that an answer never tells what exists outside.
            if (!path.startsWith(root)
                    || (Files.exists(path) && !path.toRealPath().startsWith(root))) {
                throw new IllegalArgumentException(slashed(name)
                        + " lies outside the folder in which the workbench was started. Drop the file on this page");
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(slashed(name) + " cannot be read: " + Words.cause(e), e);
        }
        if (!Files.isRegularFile(path)) {
            throw new IllegalArgumentException("there is no file " + slashed(root.relativize(path))
                    + " in the folder in which the workbench was started. Drop the file on this page");
        }
        return path;
    }

    static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }

    static boolean isStudyName(String name) {
        return STUDY_NAME.matcher(Words.fileName(name)).matches();
    }

    /** Whether the start of a file has the key that every study has. Zeros are those of UTF-16. */
    static boolean isStudy(InputStream content) throws IOException {
        String start = new String(content.readNBytes(1 << 14), StandardCharsets.ISO_8859_1);
        return VERSION_KEY.matcher(start.replace("\0", "")).find();
    }

    /** The study files near the top. The search is bounded, because the folder may be a whole disk. */
    List<String> studies() {
        List<String> found = new ArrayList<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(root));
        for (int visited = 0; visited < MOST_VISITED && found.size() < MOST_STUDIES && !waiting.isEmpty(); visited++) {
            Path path = waiting.remove();
            Path relative = root.relativize(path);
            try {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && relative.getNameCount() <= DEEPEST) {
                    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path, Folder::isWorthALook)) {
                        entries.forEach(waiting::add);
                    }
                } else if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                    try (InputStream in = Files.newInputStream(path)) {
                        if (isStudy(in)) {
                            found.add(slashed(relative));
                        }
                    }
                }
            } catch (IOException unreadable) {
                // What cannot be read cannot be offered.
            }
        }
        return found.stream().sorted().toList();
    }

    private static boolean isWorthALook(Path path) {
        String name = String.valueOf(path.getFileName());
        return !PASSED_OVER.matcher(name).matches() && (isStudyName(name) || Files.isDirectory(path));
    }
}
