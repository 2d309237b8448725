/** The kind {@code footing-design}. */
@NullMarked
package org.geobeta.kinds.internal.design;

import org.jspecify.annotations.NullMarked;
