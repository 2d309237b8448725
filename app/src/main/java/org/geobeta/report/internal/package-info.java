/** A result as HTML, CSV and XLSX files. Not part of the public interface, though the files are. */
@NullMarked
package org.geobeta.report.internal;

import org.jspecify.annotations.NullMarked;
