package org.inexp.core;

/**
 * An answer of the LO oracle, given by its nonzeros, and its share in a point.
 *
 * @param weight its share, above 0
 * @param indices the variables that are not 0, rising and counted from 0
 * @param values their values
 */
public record WeightedVertex(double weight, int[] indices, double[] values) {}
