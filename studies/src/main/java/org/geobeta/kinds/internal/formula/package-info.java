/** Users' formulas. They are arithmetic on numbers and nothing else, so none can run other code. */
@NullMarked
package org.geobeta.kinds.internal.formula;

import org.jspecify.annotations.NullMarked;
