/**
 * Declarations of what a study file may hold. Reading, checking, the JSON Schema and the key reference all come from
 * them. Not part of the public interface.
 */
@NullMarked
package org.geobeta.study.internal.shape;

import org.jspecify.annotations.NullMarked;
