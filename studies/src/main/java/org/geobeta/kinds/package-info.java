/** The way in for programs that run study files. */
@NullMarked
package org.geobeta.kinds;

import org.jspecify.annotations.NullMarked;
