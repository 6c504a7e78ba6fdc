package org.inexp.core;

/** A convex function f (concave when it is maximised), known by its values and ε-subgradients. */
public interface Objective {
  /** Returns f(x). Solvers ask at points of the set only. */
  double value(double[] x);

  /** Returns an element of the ε-subdifferential of f at x; an exact subgradient always will do. */
  Subgradient subgradient(double[] x, double epsilon);

  /** Returns both at once. Override this where one pass over the data yields the two. */
  default Evaluation evaluate(double[] x, double epsilon) {
    return new Evaluation(value(x), subgradient(x, epsilon));
  }
}
