package org.inexp.core;

/**
 * What an objective knows at one point.
 *
 * @param value f(x)
 * @param subgradient an ε-subgradient at x
 */
public record Evaluation(double value, Subgradient subgradient) {}
