/** The kind {@code seismic-targets}. */
@NullMarked
package org.geobeta.kinds.internal.targets;

import org.jspecify.annotations.NullMarked;
