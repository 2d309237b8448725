/** Covariances of cells and of weighted groups of cells. Not part of the public interface. */
@NullMarked
package org.geobeta.field.internal;

import org.jspecify.annotations.NullMarked;
