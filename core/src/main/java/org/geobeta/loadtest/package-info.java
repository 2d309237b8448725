/** Resistance factors from how a design method has fared in load tests. */
@NullMarked
package org.geobeta.loadtest;

import org.jspecify.annotations.NullMarked;
