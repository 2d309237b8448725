package org.geobeta.study.internal.text;

import java.util.List;
import org.geobeta.study.InputException;
import org.geobeta.study.Problem;

/** Where a value was written. Line 0 means that the source has no lines. */
public record Location(String source, int line) {
    public Problem problem(String key, String message) {
        return new Problem(source, line, key, message);
    }

    public InputException refusal(String key, String message) {
        return new InputException(List.of(problem(key, message)));
    }
}
