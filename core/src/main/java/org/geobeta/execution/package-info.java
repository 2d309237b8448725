/** Threads, progress and cancelling for long calculations. */
@NullMarked
package org.geobeta.execution;

import org.jspecify.annotations.NullMarked;
