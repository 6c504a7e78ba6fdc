package org.inexp.core.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.Evaluation;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Scratch;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.solve.Piecewise;

/** maxᵢ (Ax + b)ᵢ, or the largest magnitude of these. */
final class MaxAffine extends ExactObjective implements Piecewise {
  private final DataMatrix a;
  private final double[] b;
  private final boolean absolute;
  private final Scratch products;
  private final RowTerms terms;

  private MaxAffine(DataMatrix a, double[] b, boolean absolute) {
    super(a.columns());
    this.a = a;
    this.b = b;
    this.absolute = absolute;
    products = new Scratch(b.length);
    terms = new RowTerms(a);
  }

  static MaxAffine of(DataMatrix a, double[] b) {
    return new MaxAffine(a, b, false);
  }

  /** Returns ‖Ax − b‖∞. */
  static MaxAffine largestResidual(DataMatrix a, double[] b) {
    return new MaxAffine(a, Vectors.scaled(-1, b), true);
  }

  @Override
  public double termSize(double[] x, Evaluation evaluation) {
    double value = evaluation.value();
    return terms.ofRowsThatCount(
        x,
        value,
        () ->
            Arrays.stream(Vectors.plus(a.times(x), 1, b))
                .map(entry -> value - height(entry))
                .toArray());
  }

  @Override
  Evaluation at(double[] x) {
    return pieces(x, Double.POSITIVE_INFINITY, 0).top();
  }

  @Override
  public Pieces pieces(double[] x, double floor, int most) {
    double[] affine = products.borrow();
    a.times(checked(x), affine);
    Vectors.addTo(affine, 1, b);
    int[] ranking = Selection.indicesOfLargest(b.length, i -> height(affine[i]), 1 + most);
    int count = 1;
    while (count < ranking.length && height(affine[ranking[count]]) > floor) {
      count++;
    }
    double value = height(affine[ranking[0]]);
    double[][] rows = a.copyRows(Arrays.copyOf(ranking, count));
    List<Subgradient> slopes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double entry = affine[ranking[k]];
      double[] slope = absolute ? Vectors.scaled(Math.signum(entry), rows[k]) : rows[k];
      slopes.add(new Subgradient(slope, k == 0 ? 0 : value - height(entry)));
    }
    products.giveBack(affine);
    return new Pieces(new Evaluation(value, slopes.get(0)), slopes.subList(1, count));
  }

  private double height(double entry) {
    return absolute ? Math.abs(entry) : entry;
  }
}
