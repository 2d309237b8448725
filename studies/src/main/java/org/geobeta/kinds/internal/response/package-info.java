/** The kind {@code site-response}. */
@NullMarked
package org.geobeta.kinds.internal.response;

import org.jspecify.annotations.NullMarked;
