/** Distributions that several models share. */
@NullMarked
package org.geobeta.probability.internal;

import org.jspecify.annotations.NullMarked;
