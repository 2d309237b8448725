package org.geobeta.study.internal.result;

import java.util.List;
import java.util.Map;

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
        List<Method> methods) {}
