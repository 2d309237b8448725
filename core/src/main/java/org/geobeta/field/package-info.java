/**
 * Two-dimensional Gaussian random fields of cell averages, with Markov correlation. Lengths are in any one unit; x is
 * horizontal and z is depth.
 */
@NullMarked
package org.geobeta.field;

import org.jspecify.annotations.NullMarked;
