package org.inexp.core.objective;

import java.util.Arrays;
import org.inexp.core.Evaluation;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.RowLoss;

/** Σᵢ lossᵢ((Ax)ᵢ), with value and subgradient from one pass over A. */
final class LossSum extends ExactObjective {
  private final DataMatrix a;
  private final RowTerms terms;
  private final RowLoss loss;

  private LossSum(DataMatrix a, RowLoss loss) {
    super(a.columns());
    this.a = a;
    terms = new RowTerms(a);
    this.loss = loss;
  }

  /** Charges each unit by which (Ax)ᵢ lies under or over bᵢ: ℓ₁ and quantile regression. */
  static LossSum pinball(DataMatrix a, double[] b, double under, double over) {
    return new LossSum(a, new Pinball(b, under, over));
  }

  static LossSum hinge(DataMatrix a, double[] signs) {
    return new LossSum(a, new Hinge(signs));
  }

  @Override
  double valueAt(double[] x) {
    return a.totalLoss(x, loss, null);
  }

  /** Only the hinge has rows that cost nothing. */
  @Override
  double termSize(double[] x, Evaluation evaluation) {
    if (loss instanceof Hinge hinge) {
      return terms.ofRowsThatCount(x, evaluation.value(), () -> hinge.margins(a.times(x)));
    }
    return evaluation.value() == 0 && loss instanceof Pinball fit && fit.under() * fit.over() > 0
        ? terms.ofPerfectFit(x, fit.b())
        : terms.ofAllRows(x);
  }

  @Override
  Evaluation at(double[] x) {
    double[] subgradient = new double[x.length];
    return exact(a.totalLoss(x, loss, subgradient), subgradient);
  }

  private record Pinball(double[] b, double under, double over) implements RowLoss {
    @Override
    public double value(int row, double product) {
      return slope(row, product) * (product - b[row]);
    }

    @Override
    public double slope(int row, double product) {
      if (product == b[row]) {
        return 0;
      }
      return product > b[row] ? over : -under;
    }
  }

  private record Hinge(double[] signs) implements RowLoss {
    double[] margins(double[] products) {
      Arrays.setAll(products, i -> signs[i] * products[i] - 1);
      return products;
    }

    @Override
    public double value(int row, double product) {
      return Math.max(0, 1 - signs[row] * product);
    }

    @Override
    public double slope(int row, double product) {
      return signs[row] * product < 1 ? -signs[row] : 0;
    }
  }
}
