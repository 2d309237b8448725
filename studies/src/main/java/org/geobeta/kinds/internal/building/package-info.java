/** The kind {@code building-footings}. */
@NullMarked
package org.geobeta.kinds.internal.building;

import org.jspecify.annotations.NullMarked;
