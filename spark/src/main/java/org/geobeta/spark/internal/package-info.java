/** Runs a study's tasks on Apache Spark. */
@NullMarked
package org.geobeta.spark.internal;

import org.jspecify.annotations.NullMarked;
