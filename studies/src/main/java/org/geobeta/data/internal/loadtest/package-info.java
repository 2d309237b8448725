/** The reader of tables of load tests. */
@NullMarked
package org.geobeta.data.internal.loadtest;

import org.jspecify.annotations.NullMarked;
