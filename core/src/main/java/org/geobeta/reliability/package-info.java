/**
 * The failure probability of any limit state. Describe it as a {@link org.geobeta.reliability.ReliabilityProblem}, and
 * give that to an {@link org.geobeta.reliability.Analysis}.
 */
@NullMarked
package org.geobeta.reliability;

import org.jspecify.annotations.NullMarked;
