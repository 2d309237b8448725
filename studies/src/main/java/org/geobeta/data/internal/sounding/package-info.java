/** The readers of soundings and soil tests. */
@NullMarked
package org.geobeta.data.internal.sounding;

import org.jspecify.annotations.NullMarked;
