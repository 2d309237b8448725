package org.geobeta.study.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geobeta.study.internal.text.InputFiles;
import org.geobeta.study.internal.text.Words;

/**
 * What is needed to repeat a result.
 *
 * @param checksums the SHA-256 of each input file, by name
 * @param encodings how each input file's text was read
 * @param settings the values that replaced the study file's own, as KEY=VALUE
 */
public record Provenance(
        String version,
        long seed,
        Map<String, String> checksums,
        Map<String, String> encodings,
        List<String> settings,
        List<Method> methods) {
    /** Files are named without their folders: a report should not show where its author keeps them. */
    public static Provenance of(
            String version, long seed, List<InputFiles.Used> files, List<String> settings, List<Method> methods) {
        Map<String, String> checksums = new LinkedHashMap<>();
        Map<String, String> encodings = new LinkedHashMap<>();
        for (InputFiles.Used file : files) {
            String plain = Words.fileName(file.path());
            String name = plain;
            for (int copy = 2; !checksums.getOrDefault(name, file.sha256()).equals(file.sha256()); copy++) {
                name = plain + " (" + copy + ")";
            }
            checksums.put(name, file.sha256());
            encodings.put(name, file.encoding());
        }
        return new Provenance(version, seed, checksums, encodings, settings, methods);
    }
}
