/** The reader of earthquake catalogues. */
@NullMarked
package org.geobeta.data.internal.catalogue;

import org.jspecify.annotations.NullMarked;
