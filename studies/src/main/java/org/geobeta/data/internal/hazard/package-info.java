/** Readers of hazard files. Each is recognised by its content, and all end as return periods against g. */
@NullMarked
package org.geobeta.data.internal.hazard;

import org.jspecify.annotations.NullMarked;
