package org.geobeta.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.geobeta.execution.Execution;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.InputException;
import org.geobeta.study.Problem;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.Words;

/**
 * The folder of a run's files. Each appears whole or not at all, and only files that geobeta wrote, and that nobody
 * has changed since, are replaced. A hidden list of checksums tells which those are.
 */
final class OutputFolder {
    static final String LIST = ".geobeta-files";

    private static final String LIST_HEADING =
            "# CRC-32 and size of the files that geobeta wrote here, and may replace";

    private final Path folder;
    private final Queue<Path> drafts = new ConcurrentLinkedQueue<>();
    private final AtomicInteger drafted = new AtomicInteger();

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes sure, before any time is spent, that files of these names can be written. */
    static OutputFolder claim(Path folder, List<String> names) {
        OutputFolder claimed = new OutputFolder(folder);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Location(folder.toString(), 0)
                    .refusal("", "this is a file, not a folder. Choose another with --out.");
        }
        try {
            Files.createDirectories(folder);
            claimed.refuseOthersFiles(names, claimed.listed());
            claimed.draft(out -> {});
        } catch (IOException e) {
            throw claimed.unwritable(e);
        } finally {
            claimed.discardDrafts();
        }
        return claimed;
    }

    void write(Map<String, ResultFiles.Content> files, Execution execution) {
        try {
            Map<String, Draft> ready = drafts(files, execution);
            Set<String> before = listed();
            refuseOthersFiles(files.keySet(), before);
            List<String> after = ready.entrySet().stream()
                    .map(file -> entry(file.getValue().checksum(), file.getKey()))
                    .toList();
            // Listing old and new first keeps the folder usable if the run is killed between two moves.
            list(Stream.concat(before.stream(), after.stream()).toList());
            for (Map.Entry<String, Draft> file : ready.entrySet()) {
                publish(file.getValue(), file.getKey());
            }
            removeStale(before, files.keySet());
            list(after);
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            discardDrafts();
        }
    }

    /** Those of a run that was killed while it wrote. */
    void removeAbandonedDrafts() {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, ".geobeta-*.tmp")) {
            found.forEach(drafts::add);
        } catch (IOException e) {
            throw unwritable(e);
        }
        discardDrafts();
    }

    private record Draft(Path path, String checksum) {}

    private Map<String, Draft> drafts(Map<String, ResultFiles.Content> files, Execution execution) throws IOException {
        Map<String, Draft> ready = new ConcurrentSkipListMap<>();
        Queue<IOException> failures = new ConcurrentLinkedQueue<>();
        // A throw would interrupt the other threads, and so close the scratch file that holds the rows.
        execution.map(List.copyOf(files.entrySet()), file -> {
            try {
                if (failures.isEmpty()) {
                    ready.put(file.getKey(), draft(file.getValue()));
                }
            } catch (IOException e) {
                failures.add(e);
            }
            return file;
        });
        if (!failures.isEmpty()) {
            throw failures.remove();
        }
        return ready;
    }

    private Draft draft(ResultFiles.Content content) throws IOException {
        Path path = folder.resolve(
                ".geobeta-" + Long.toHexString(System.nanoTime()) + "-" + drafted.getAndIncrement() + ".tmp");
        CRC32 crc = new CRC32();
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            drafts.add(path);
            path.toFile().deleteOnExit(); // for Ctrl-C
            OutputStream out =
                    new BufferedOutputStream(new CheckedOutputStream(Channels.newOutputStream(file), crc), 1 << 16);
            content.writeTo(out);
            out.flush();
            file.force(false);
        }
        return new Draft(path, checksum(crc, path));
    }

    private void publish(Draft draft, String name) throws IOException {
        Files.move(draft.path(), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void discardDrafts() {
        drafts.forEach(path -> path.toFile().delete());
        drafts.clear();
    }

    /** It has only to notice an edit. SHA-256 would take a tenth of a typical run. */
    private static String checksum(CRC32 crc, Path file) throws IOException {
        return Long.toHexString(crc.getValue()) + " " + Files.size(file);
    }

    private static String entry(String checksum, String name) {
        return checksum + "  " + name;
    }

    private Set<String> listed() throws IOException {
        Path list = folder.resolve(LIST);
        return Files.exists(list)
                ? Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.matches("[0-9a-f]+ \\d+  \\w+\\.\\w+"))
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private void list(List<String> entries) throws IOException {
        String text = LIST_HEADING + "\n" + String.join("\n", entries) + "\n";
        publish(draft(out -> out.write(text.getBytes(StandardCharsets.UTF_8))), LIST);
    }

    private boolean isOurs(String name, Set<String> listed) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        CRC32 crc = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return listed.contains(entry(checksum(crc, file), name));
    }

    private void refuseOthersFiles(Collection<String> names, Set<String> listed) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (String name : names) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS) && !isOurs(name, listed)) {
                problems.add(
                        new Location(folder.resolve(name).toString(), 0)
                                .problem(
                                        "",
                                        "geobeta did not write this file, or it has been changed since, so it is not overwritten. Move it, or choose another folder with --out."));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** Tables of an earlier study would be taken for this one's. */
    private void removeStale(Set<String> listed, Set<String> current) throws IOException {
        for (String line : listed) {
            String name = line.substring(line.lastIndexOf(' ') + 1);
            if (!current.contains(name) && isOurs(name, listed)) {
                Files.delete(folder.resolve(name));
            }
        }
    }

    private InputException unwritable(IOException e) {
        return new Location(folder.toString(), 0)
                .refusal(
                        "",
                        "results cannot be written here: " + Words.cause(e)
                                + ". Put that right, or choose another folder with --out.");
    }
}
