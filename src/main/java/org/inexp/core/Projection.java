package org.inexp.core;

/** The exact Euclidean projection onto a set C. */
@FunctionalInterface
public interface Projection {
  /** Returns the point of C nearest to v. */
  double[] project(double[] v);
}
