package org.geobeta.study;

import java.util.List;
import org.geobeta.execution.Execution;

/** A study file that has passed every check. */
public interface Study {
    String kind();

    String title();

    /** The number of cases in its sweep, or 1. */
    int cases();

    /** What is legal but doubtful in the inputs. The result repeats these. */
    List<Warning> warnings();

    /**
     * Runs every case.
     *
     * @throws InputException if an input turns out to be beyond a method's limits
     */
    Result run(Execution execution);
}
