/** The kind {@code fragility-risk}. */
@NullMarked
package org.geobeta.kinds.internal.fragility;

import org.jspecify.annotations.NullMarked;
