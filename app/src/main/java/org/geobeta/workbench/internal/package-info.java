/** The local server behind {@code geobeta serve}. Its routes serve its own page, and are no interface. */
@NullMarked
package org.geobeta.workbench.internal;

import org.jspecify.annotations.NullMarked;
