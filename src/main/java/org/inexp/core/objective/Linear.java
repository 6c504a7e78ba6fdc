package org.inexp.core.objective;

import java.util.stream.Stream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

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
    double value =
        query.precise()
            ? Matrices.view(1, c.length, c).preciseResidual(x, new double[] {-constant})[0]
            : Vectors.dot(c, x) + constant;
    return Answer.exact(value, c.clone(), query.share() * Vectors.absoluteDot(c, x));
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    form.addLinear(weight, c, constant);
    return true;
  }

  @Override
  public Stream<Design> designs() {
    return Stream.of(Design.ofRow(c));
  }
}
