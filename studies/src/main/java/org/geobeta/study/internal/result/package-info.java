/** A result as data. Not part of the public interface, though the JSON that it writes is. */
@NullMarked
package org.geobeta.study.internal.result;

import org.jspecify.annotations.NullMarked;
