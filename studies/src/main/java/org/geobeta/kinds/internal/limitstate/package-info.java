/** The kind {@code reliability}. */
@NullMarked
package org.geobeta.kinds.internal.limitstate;

import org.jspecify.annotations.NullMarked;
