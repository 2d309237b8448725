package org.geobeta.study.internal.run;

import org.jspecify.annotations.Nullable;

/** What came of a task: its outcome, or else why there is none. */
record Attempt(@Nullable Outcome outcome, String failure) {}
