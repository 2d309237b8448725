/** Studies and their results, whatever their kind. {@code org.geobeta.kinds.Studies} opens them. */
@NullMarked
package org.geobeta.study;

import org.jspecify.annotations.NullMarked;
