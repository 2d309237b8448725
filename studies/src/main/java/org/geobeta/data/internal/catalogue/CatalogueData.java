package org.geobeta.data.internal.catalogue;

import java.time.Instant;
import java.util.List;
import org.geobeta.data.internal.file.Reading;

/** What an earthquake catalogue holds: one or more events, the earliest first. */
public record CatalogueData(Reading reading, List<Earthquake> events) {
    public Instant earliest() {
        return events.get(0).time();
    }

    public Instant latest() {
        return events.get(events.size() - 1).time();
    }
}
