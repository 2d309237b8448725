package org.geobeta.data.internal.table;

/**
 * A number in a cell.
 *
 * @param unit what follows it, in lower case, such as "%" or "g"; empty for nothing
 * @param ratio whether it was written as 1/475
 */
public record Amount(double value, String unit, boolean ratio) {}
