/** Numerical pieces that several packages share. Not part of the public interface. */
@NullMarked
package org.geobeta.internal;

import org.jspecify.annotations.NullMarked;
