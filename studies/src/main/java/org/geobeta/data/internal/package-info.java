/** Turns any data file into a result that describes it. */
@NullMarked
package org.geobeta.data.internal;

import org.jspecify.annotations.NullMarked;
