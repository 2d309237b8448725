package org.geobeta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geobeta.execution.Execution;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private static ResultFiles.Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private void write(Map<String, ResultFiles.Content> files) {
        OutputFolder.claim(folder, List.copyOf(files.keySet())).write(files, Execution.onThreads(2));
    }

    @Test
    void ownFilesAreReplacedStaleOnesRemovedAndOthersKept() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        write(Map.of("a.csv", text("1"), "b.csv", text("1"), "c.csv", text("1")));
        Files.writeString(folder.resolve("c.csv"), "edited");
        write(Map.of("a.csv", text("2")));
        assertThat(folder.resolve("a.csv")).hasContent("2");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "c.csv", "notes.txt", OutputFolder.LIST);
    }

    @Test
    void aForeignOrEditedFileIsRefusedBeforeTheRun() throws IOException {
        write(Map.of("a.csv", text("1")));
        Files.writeString(folder.resolve("a.csv"), "edited");
        Files.writeString(folder.resolve("b.csv"), "mine");
        assertThat(catchThrowableOfType(
                                InputException.class, () -> OutputFolder.claim(folder, List.of("a.csv", "b.csv")))
                        .problems())
                .hasSize(2);
        assertThat(folder.resolve("a.csv")).hasContent("edited");
    }

    @Test
    void aFileThatAppearsDuringTheRunIsKept() throws IOException {
        OutputFolder claimed = OutputFolder.claim(folder, List.of("a.csv"));
        Files.writeString(folder.resolve("a.csv"), "mine");
        assertThatThrownBy(() -> claimed.write(Map.of("a.csv", text("1")), Execution.onThreads(1)))
                .isInstanceOf(InputException.class);
        assertThat(folder.resolve("a.csv")).hasContent("mine");
    }

    @Test
    void aFailedWriteLeavesTheOldResultWhole() {
        write(Map.of("a.csv", text("1"), "b.csv", text("1")));
        Map<String, ResultFiles.Content> failing = new LinkedHashMap<>(Map.of("a.csv", text("2")));
        failing.put("b.csv", out -> {
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> write(failing))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(folder.resolve("a.csv")).hasContent("1");
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
