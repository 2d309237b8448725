package org.geobeta.kinds.internal.consequence;

/**
 * One level of consequence.
 *
 * @param target its lifetime failure probability
 * @param importance the factor on its loads
 */
record Level(String name, double target, double importance) {}
