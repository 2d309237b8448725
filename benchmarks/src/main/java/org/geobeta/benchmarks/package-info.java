/** JMH benchmarks. {@code benchmarks/run.py} runs them beside a yardstick. */
@NullMarked
package org.geobeta.benchmarks;

import org.jspecify.annotations.NullMarked;
