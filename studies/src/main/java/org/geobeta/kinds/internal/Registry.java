package org.geobeta.kinds.internal;

import org.geobeta.kinds.internal.calibration.FootingCalibration;
import org.geobeta.study.internal.run.Kind;
import java.util.List;

/** Every kind of study. */
public final class Registry {
    public static final List<Kind<?>> KINDS = List.of(new FootingCalibration());

    private Registry() {}
}
