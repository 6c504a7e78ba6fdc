package org.inexp.core;

/**
 * Where a solve has ended, for another to go on from. That of a {@link Result} also holds what the
 * solve has learnt. Its cuts serve a problem with the same {@link Objective} object and sense, and
 * its vertices one with the same {@link ConvexSet} and {@link Constraint} objects. So never change
 * what such an object computes: make a new one.
 */
@FunctionalInterface
public interface WarmStart {
  /** Returns the best point, which is empty if the solve has found none. */
  double[] point();
}
