package org.inexp.core;

import java.util.List;
import org.inexp.core.internal.model.Decomposed;

/**
 * An objective that is the optimum of a subproblem, as in a Lagrangian dual or Benders' method. It
 * may be solved roughly, yield several cuts, and report its solutions. For a sum of subproblems,
 * give them to {@code Objectives.sum}: each then gets a model of its own.
 */
public interface Subproblem extends Objective {
  /**
   * Solves the subproblem at x.
   *
   * @param tolerance the error that the solver can use now. A larger one is allowed, but may keep
   *     the gap open.
   */
  Estimate estimate(double[] x, double tolerance);

  /**
   * Returns one or more pieces at x, which is the point of the latest estimate.
   *
   * @param epsilon the most that the nearest piece may lie from the value. The others are free.
   */
  List<Piece> pieces(double[] x, double epsilon);

  @Override
  default double value(double[] x) {
    return estimate(x, 0).value();
  }

  @Override
  default Evaluation evaluate(double[] x, double epsilon) {
    return new Evaluation(value(x), Decomposed.nearest(pieces(x, epsilon), x.length));
  }

  @Override
  default Subgradient subgradient(double[] x, double epsilon) {
    estimate(x, 0);
    return Decomposed.nearest(pieces(x, epsilon), x.length);
  }
}
