package org.geobeta.data.internal.sounding;

import java.util.List;
import org.geobeta.data.internal.file.Reading;

/** The soundings of one file. */
public record SiteData(Reading reading, List<Sounding> soundings) {}
