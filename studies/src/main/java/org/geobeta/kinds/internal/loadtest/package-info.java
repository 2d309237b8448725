/** The kind {@code load-test-calibration}. */
@NullMarked
package org.geobeta.kinds.internal.loadtest;

import org.jspecify.annotations.NullMarked;
