package org.geobeta.study.internal.run;

import org.geobeta.execution.Execution;

/** Computes a study's tasks somewhere. A jar that holds a provider of this service runs them there. */
public interface Runner {
    /** Returns once it has told the job what came of each of its tasks. */
    void run(Job job, Execution execution);
}
