/** The kind {@code consequence-factors}. */
@NullMarked
package org.geobeta.kinds.internal.consequence;

import org.jspecify.annotations.NullMarked;
