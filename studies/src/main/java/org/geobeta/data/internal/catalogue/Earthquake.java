package org.geobeta.data.internal.catalogue;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.geobeta.data.internal.file.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * One event of a catalogue.
 *
 * @param depth km
 * @param type such as earthquake or explosion, in lower case; empty if the file does not say
 */
public record Earthquake(
        Instant time,
        double magnitude,
        @Nullable Coordinates position,
        OptionalDouble depth,
        String magnitudeType,
        String type) {
    /** Each event once. Without a position and a clock time, equal rows may well be different events, and are kept. */
    public static List<Earthquake> withoutRepeats(List<Earthquake> events) {
        Set<Earthquake> seen = new HashSet<>();
        return events.stream()
                .filter(event -> event.position == null || event.time.getEpochSecond() % 86_400 == 0 || seen.add(event))
                .toList();
    }
}
