/** Square footings on sand under a building that follows the Turkish Earthquake Code of 2007, after Akbas and Tekin. */
@NullMarked
package org.geobeta.building;

import org.jspecify.annotations.NullMarked;
