/** The kind {@code seismic-footing-calibration}. Not part of the public interface. */
@NullMarked
package org.geobeta.kinds.internal.calibration;

import org.jspecify.annotations.NullMarked;
