package org.geobeta.workbench.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geobeta.study.internal.text.InputFiles;

/** Finds the data files of one draft: among its own uploads first, then in the workbench's folder. */
final class DraftFiles {
    private final Draft draft;
    private final Folder folder;
    private final Uploads uploads;
    private final Map<String, Path> found = new LinkedHashMap<>();
    private final InputFiles inputs = InputFiles.confinedTo(this::find);

    DraftFiles(Draft draft, Folder folder, Uploads uploads) {
        this.draft = draft;
        this.folder = folder;
        this.uploads = uploads;
    }

    Draft draft() {
        return draft;
    }

    InputFiles inputs() {
        return inputs;
    }

    /** The files that were asked for so far, by the path that the study gives. */
    Map<String, Path> found() {
        return found;
    }

    private Path find(Path name) {
        String typed = Folder.slashed(name.normalize());
        String id = draft.attached().get(typed);
        if (id != null && id.isEmpty()) {
            throw new IllegalArgumentException(typed + " did not come with the study. Drop it on this page");
        }
        // A lost upload must not give way to another file of its name.
        Path path = id == null
                ? folder.find(draft.base(), name)
                : uploads.find(id)
                        .orElseThrow(() -> new IllegalArgumentException(
                                typed + " was uploaded before the workbench last started. Drop it on this page again"));
        found.put(typed, path);
        return path;
    }

    /** A path on this computer as the study gives it. Any other text is left alone. */
    String asTyped(String source) {
        return found.entrySet().stream()
                .filter(file -> file.getValue().toString().equals(source))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(source);
    }
}
