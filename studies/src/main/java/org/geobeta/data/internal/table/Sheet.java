package org.geobeta.data.internal.table;

import java.util.List;

/**
 * The rows of a text file or of one sheet of a workbook, without the empty ones.
 *
 * @param name empty for a text file
 * @param separator what parts the cells; a space for any run of them, and 0 in a workbook
 */
record Sheet(String name, char separator, List<Row> rows) {}
