package org.inexp.core.objective;

import java.util.Arrays;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Query;

/** ½xᵀQx + cᵀx. Only the symmetric part of Q counts. */
final class Quadratic extends Composite {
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

  @Override
  protected Answer at(double[] x, Query query) {
    semidefiniteness.require();
    double[] product = q.times(x);
    double[] gradient = Vectors.plus(c, 0.5, product);
    double value = Vectors.dot(gradient, x);
    Vectors.addTo(gradient, 0.5, q.transposeTimes(x));
    // No entry of Q exceeds the product of the roots of its row's and its column's diagonal entry.
    double root = Vectors.absoluteDot(roots, x);
    return Answer.exact(value, gradient, root * root / 2 + Vectors.absoluteDot(c, x));
  }
}
