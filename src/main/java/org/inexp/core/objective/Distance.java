package org.inexp.core.objective;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** ‖x − b‖ₚ. */
final class Distance extends Composite {
  private final double p;
  private final double[] b;

  Distance(double p, double[] b) {
    super(b.length);
    this.p = p;
    this.b = b;
  }

  @Override
  public Stream<Design> designs() {
    Design all = Design.ofVariables(b.length, IntStream.range(0, b.length));
    return Stream.of(all.times(Math.pow(b.length, Math.max(-0.5, 1 / p - 1))));
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    if (Double.isInfinite(p)) {
      form.addMaximum(
          weight, Matrices.picking(b.length, IntStream.range(0, b.length).toArray()), b, true);
    }
    return Double.isInfinite(p);
  }

  @Override
  public double floor() {
    return 0;
  }

  @Override
  public void confine(Bounds box, double level) {
    for (int j = 0; j < b.length; j++) {
      box.keepNear(j, b[j], level);
    }
  }

  /** Each difference is right to its last digit, and nothing cancels after that. */
  @Override
  protected Answer at(double[] x, Query query) {
    double[] residual = Vectors.difference(x, b);
    double value = Norms.norm(p, residual);
    Norms.replaceBySubgradient(p, residual);
    return Answer.exact(value, residual, 0);
  }
}
