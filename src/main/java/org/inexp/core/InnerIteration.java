package org.inexp.core;

/**
 * One Frank-Wolfe iteration within a projection.
 *
 * @param outer the index k of the outer iteration that it belongs to
 * @param index its own number, from 1
 * @param gap the Frank-Wolfe gap −g* at the point
 * @param tolerance the φ that the gap is held to there
 * @param point the feasible point w
 * @param vertex the LO oracle's answer z
 */
public record InnerIteration(
    int outer, int index, double gap, double tolerance, double[] point, double[] vertex) {}
