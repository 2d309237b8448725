package org.geobeta.reliability;

import org.geobeta.probability.Distribution;

/** An input of a limit state. Its name stands for it in correlations and messages. */
public record Variable(String name, Distribution distribution) {}
