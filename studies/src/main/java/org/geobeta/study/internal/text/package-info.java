/** From bytes to a tree that remembers its lines, and from values back to text. Not part of the public interface. */
@NullMarked
package org.geobeta.study.internal.text;

import org.jspecify.annotations.NullMarked;
