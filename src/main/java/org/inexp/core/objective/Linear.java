package org.inexp.core.objective;

import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Query;

/** cᵀx + constant. */
final class Linear extends Composite {
  private final double[] c;
  private final double constant;

  Linear(double[] c, double constant) {
    super(c.length);
    this.c = c;
    this.constant = constant;
  }

  @Override
  public Kind kind() {
    return Kind.AFFINE;
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return Answer.exact(Vectors.dot(c, x) + constant, c.clone(), Vectors.absoluteDot(c, x));
  }
}
