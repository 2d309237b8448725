package org.geobeta.study.internal.shape;

/**
 * A checked value.
 *
 * @param normalised the same as maps, lists, text and {@link Measure}s, in default units and with defaults filled in
 */
public record Read<T>(T value, Object normalised) {}
