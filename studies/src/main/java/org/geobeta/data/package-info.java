/** Data files: what they hold, and how they are read. */
@NullMarked
package org.geobeta.data;

import org.jspecify.annotations.NullMarked;
