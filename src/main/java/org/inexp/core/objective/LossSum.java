package org.inexp.core.objective;

import java.util.function.IntToDoubleFunction;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.RowLoss;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.DataFit;
import org.inexp.core.internal.model.Query;

/** Σᵢ lossᵢ((Ax)ᵢ), with value and subgradient from one pass over A. */
abstract class LossSum extends DataFit implements RowLoss {
  private LossSum(DataMatrix a, double[] b) {
    super(a, b);
  }

  /** Returns the magnitude of the terms that may have cancelled in this value. */
  abstract double cancellationIn(double value, double[] x);

  @Override
  protected double valueAt(double[] x) {
    return a.totalLoss(x, this, null);
  }

  @Override
  protected Answer at(double[] x, Query query) {
    double[] subgradient = new double[x.length];
    double value = a.totalLoss(x, this, subgradient);
    return Answer.exact(value, subgradient, cancellationIn(value, x));
  }

  /** Charges each unit by which (Ax)ᵢ lies under or over bᵢ: ℓ₁ and quantile regression. */
  static final class Pinball extends LossSum {
    private final double under;
    private final double over;

    Pinball(DataMatrix a, double[] b, double under, double over) {
      super(a, b);
      this.under = under;
      this.over = over;
    }

    @Override
    double cancellationIn(double value, double[] x) {
      return value == 0 && under * over > 0 ? cancellationOfPerfectFit(x) : cancellation(x);
    }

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

  /** Charges each unit by which bᵢ(Ax)ᵢ lies under 1, for labels bᵢ = ±1. */
  static final class Hinge extends LossSum {
    Hinge(DataMatrix a, double[] labels) {
      super(a, labels);
    }

    @Override
    double cancellationIn(double value, double[] x) {
      return cancellation(x, value, () -> margins(a.times(x)));
    }

    private IntToDoubleFunction margins(double[] products) {
      return i -> b[i] * products[i] - 1;
    }

    @Override
    public double value(int row, double product) {
      return Math.max(0, 1 - b[row] * product);
    }

    @Override
    public double slope(int row, double product) {
      return b[row] * product < 1 ? -b[row] : 0;
    }
  }
}
