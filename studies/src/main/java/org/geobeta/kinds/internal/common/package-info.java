/** Parts of study files that several kinds share. Not part of the public interface. */
@NullMarked
package org.geobeta.kinds.internal.common;

import org.jspecify.annotations.NullMarked;
