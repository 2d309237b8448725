/** Seismic hazard curves, and the strongest earthquake of a lifetime. Accelerations are in g and times in years. */
@NullMarked
package org.geobeta.hazard;

import org.jspecify.annotations.NullMarked;
