/** How often earthquakes of each magnitude come, and the lifetime risk of a design for several of them. */
@NullMarked
package org.geobeta.seismicity;

import org.jspecify.annotations.NullMarked;
