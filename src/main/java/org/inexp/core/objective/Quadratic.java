package org.inexp.core.objective;

import java.util.Arrays;
import org.inexp.core.Evaluation;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;

/** ½xᵀQx + cᵀx. Only the symmetric part of Q counts. */
final class Quadratic extends ExactObjective {
  private final DataMatrix q;
  private final double[] c;
  private final double[] roots;
  private final Semidefiniteness semidefiniteness;

  Quadratic(DataMatrix q, double[] c) {
    super(c.length);
    this.q = q;
    this.c = c;
    semidefiniteness = new Semidefiniteness(q);
    roots = Arrays.stream(semidefiniteness.diagonal()).map(Math::sqrt).toArray();
  }

  /**
   * No entry of Q exceeds the product of the roots of its row's and its column's diagonal entry.
   */
  @Override
  double termSize(double[] x, Evaluation evaluation) {
    double root = Vectors.absoluteDot(roots, x);
    return root * root / 2 + Vectors.absoluteDot(c, x);
  }

  @Override
  Evaluation at(double[] x) {
    semidefiniteness.require();
    double[] product = q.times(x);
    double[] gradient = Vectors.plus(c, 0.5, product);
    double value = Vectors.dot(gradient, x);
    Vectors.addTo(gradient, 0.5, q.transposeTimes(x));
    return exact(value, gradient);
  }
}
