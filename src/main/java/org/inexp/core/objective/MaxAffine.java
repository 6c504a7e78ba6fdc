package org.inexp.core.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.DataFit;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

/**
 * The largest entry of Ax − b, or the largest in absolute value. The pass that finds the highest
 * piece finds the next ones too.
 */
final class MaxAffine extends DataFit {
  private final boolean absolute;

  MaxAffine(DataMatrix a, double[] b, boolean absolute) {
    super(a, b);
    this.absolute = absolute;
  }

  @Override
  public Kind kind() {
    return Kind.PIECEWISE;
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return withResidual(x, query, residual -> at(x, residual, query));
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    form.addMaximum(weight, a, b, absolute);
    return true;
  }

  @Override
  public double floor() {
    return absolute ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  protected double rowWeight() {
    return 1 / Math.sqrt(a.rows());
  }

  private Answer at(double[] x, double[] residual, Query query) {
    IntToDoubleFunction height = i -> absolute ? Math.abs(residual[i]) : residual[i];
    int[] ranking = Selection.indicesOfLargest(b.length, height, 1 + query.extraCuts());
    int count = 1;
    while (count < ranking.length && height.applyAsDouble(ranking[count]) > query.floor()) {
      count++;
    }
    double value = height.applyAsDouble(ranking[0]);
    IntToDoubleFunction depth = i -> value - height.applyAsDouble(i);
    double[][] slopes = a.copyRows(Arrays.copyOf(ranking, count));
    List<Minorant> extraCuts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      slopes[k] =
          absolute ? Vectors.scaled(Math.signum(residual[ranking[k]]), slopes[k]) : slopes[k];
      if (k > 0) {
        Subgradient s = new Subgradient(slopes[k], depth.applyAsDouble(ranking[k]));
        extraCuts.add(Minorant.cut(x, value, query.share() * Vectors.absoluteDot(slopes[k], x), s));
      }
    }
    return new Answer(
        value, Subgradient.exact(slopes[0]), cancellation(x, query, value, () -> depth), extraCuts);
  }
}
