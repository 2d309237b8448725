/** The registry of kinds. Each has a package below this one. Not part of the public interface. */
@NullMarked
package org.geobeta.kinds.internal;

import org.jspecify.annotations.NullMarked;
