/** The kind {@code pile-reliability}. */
@NullMarked
package org.geobeta.kinds.internal.pile;

import org.jspecify.annotations.NullMarked;
