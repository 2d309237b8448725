/** The statistics of a soil property from soundings, and the correlations that turn a cone's readings into strength. */
@NullMarked
package org.geobeta.sounding;

import org.jspecify.annotations.NullMarked;
