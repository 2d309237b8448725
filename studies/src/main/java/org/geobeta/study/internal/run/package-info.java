/** The road from a study file to a result. It knows no kind by name. Not part of the public interface. */
@NullMarked
package org.geobeta.study.internal.run;

import org.jspecify.annotations.NullMarked;
