/** The one reader of tables, however they were saved: CSV, TSV, spaced text and XLSX. */
@NullMarked
package org.geobeta.data.internal.table;

import org.jspecify.annotations.NullMarked;
