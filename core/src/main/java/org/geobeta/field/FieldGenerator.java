package org.geobeta.field;

/** Draws cell averages of a Gaussian field with point mean 0 and variance 1. Safe to share between threads. */
public interface FieldGenerator {
    /** The realisation that belongs to a seed. Different seeds, also consecutive ones, give independent fields. */
    Field sample(long seed);
}
