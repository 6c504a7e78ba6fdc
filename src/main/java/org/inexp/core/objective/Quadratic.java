package org.inexp.core.objective;

import java.util.Arrays;
import java.util.stream.Stream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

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
    // No entry of Q exceeds the product of the roots of its row's and its column's diagonal entry.
    double root = Vectors.absoluteDot(roots, x);
    double cancellation = query.share() * (root * root / 2 + Vectors.absoluteDot(c, x));
    if (query.precise()) {
      return precisely(x, cancellation);
    }
    double[] gradient = Vectors.plus(c, 0.5, q.times(x));
    double value = Vectors.dot(gradient, x);
    Vectors.addTo(gradient, 0.5, q.transposeTimes(x));
    return Answer.exact(value, gradient, cancellation);
  }

  private Answer precisely(double[] x, double cancellation) {
    CompensatedSums gradient = CompensatedSums.of(c);
    q.forEachNonzero((i, j, entry) -> gradient.add(i, entry / 2, x[j]));
    double value = gradient.dot(x);
    q.forEachNonzero((i, j, entry) -> gradient.add(j, entry / 2, x[i]));
    return Answer.exact(value, gradient.rounded(), cancellation);
  }

  @Override
  public double floor() {
    return Vectors.isZero(c) ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public void addCurvatureTo(double[] curvature, double weight) {
    Vectors.addTo(curvature, Math.max(0, weight), semidefiniteness.dominance());
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    form.addQuadratic(weight, q).addLinear(weight, c, 0);
    return true;
  }

  @Override
  public Stream<Design> designs() {
    return Stream.of(new Design(Design.Kind.GRAM, q, roots, 1), Design.ofRow(c));
  }
}
