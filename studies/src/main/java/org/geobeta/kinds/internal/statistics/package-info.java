/** The kind {@code site-statistics}. */
@NullMarked
package org.geobeta.kinds.internal.statistics;

import org.jspecify.annotations.NullMarked;
