/** Distributions, given by their own mean and spread, and sampled estimates. */
@NullMarked
package org.geobeta.probability;

import org.jspecify.annotations.NullMarked;
