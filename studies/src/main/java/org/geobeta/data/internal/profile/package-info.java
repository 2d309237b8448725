/** The reader of tables of soil layers. */
@NullMarked
package org.geobeta.data.internal.profile;

import org.jspecify.annotations.NullMarked;
