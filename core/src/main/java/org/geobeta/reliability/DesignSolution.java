package org.geobeta.reliability;

import java.util.Optional;
import org.geobeta.probability.Estimate;
import org.jspecify.annotations.Nullable;

/** The value of a design parameter that meets a target, or why there is none. */
public final class DesignSolution {
    /** How a search ended. */
    public enum Status {
        FOUND,
        /** The target is missed at both ends of the range. */
        UNREACHABLE,
        /** It is met at both. */
        ALWAYS_MET,
        /** An analysis did not converge, or the index jumps past the target or levels off at it. */
        UNRESOLVED
    }

    private final Status status;
    private final @Nullable Estimate value;
    private final Reliability nearest;

    DesignSolution(Status status, @Nullable Estimate value, Reliability nearest) {
        this.status = status;
        this.value = value;
        this.nearest = nearest;
    }

    public Status status() {
        return status;
    }

    /** Present if the status is {@code FOUND}. Its error is that of the sampling, and 0 without any. */
    public Optional<Estimate> value() {
        return Optional.ofNullable(value);
    }

    /** The analysis that came closest to the target. */
    public Reliability nearest() {
        return nearest;
    }
}
