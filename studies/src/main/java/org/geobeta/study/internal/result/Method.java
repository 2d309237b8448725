package org.geobeta.study.internal.result;

/** One step of the calculation, as the report describes it. */
public record Method(String name, String description, String source) {}
