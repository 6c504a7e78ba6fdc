package org.inexp.core.objective;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.RowLoss;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.DataFit;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** Σᵢ lossᵢ((Ax)ᵢ), with value and subgradient from one pass over A. */
abstract class LossSum extends DataFit implements RowLoss {
  private LossSum(DataMatrix a, double[] b) {
    super(a, b);
  }

  /** Returns the magnitude of the terms that may have cancelled in this value. */
  abstract double cancellationIn(double value, double[] x, Query query);

  /** Returns a row's slope, given (Ax − b)ᵢ. Its loss is the product of the two. */
  abstract double slopeAtResidual(int row, double residual);

  @Override
  public final double value(int row, double product) {
    return slope(row, product) * (product - b[row]);
  }

  @Override
  public final double slope(int row, double product) {
    return slopeAtResidual(row, product - b[row]);
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    Bounds slopes = new Bounds(new double[b.length], new double[b.length]);
    for (int i = 0; i < b.length; i++) {
      slopes.lower()[i] = weight * slopeAtResidual(i, -1);
      slopes.upper()[i] = weight * slopeAtResidual(i, 1);
    }
    form.addLoss(a, b, slopes, null);
    return true;
  }

  @Override
  public double floor() {
    return 0;
  }

  @Override
  protected double valueAt(double[] x) {
    return a.totalLoss(x, this, null);
  }

  @Override
  protected Answer at(double[] x, Query query) {
    if (query.precise()) {
      double[] residual = a.preciseResidual(x, b);
      double[] weights = new double[b.length];
      Arrays.setAll(weights, i -> slopeAtResidual(i, residual[i]));
      return Answer.exact(
          Vectors.dot(weights, residual), slope(weights, query), cancellation(x, query));
    }
    double[] subgradient = new double[x.length];
    double value = a.totalLoss(x, this, subgradient);
    return Answer.exact(value, subgradient, cancellationIn(value, x, query));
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
    double cancellationIn(double value, double[] x, Query query) {
      return value == 0 && under * over > 0 ? cancellationOfPerfectFit(x) : cancellation(x, query);
    }

    @Override
    protected double rowWeight() {
      return (under + over) / 2;
    }

    @Override
    double slopeAtResidual(int row, double residual) {
      if (residual == 0) {
        return 0;
      }
      return residual > 0 ? over : -under;
    }
  }

  /** Charges each unit by which bᵢ(Ax)ᵢ lies under 1, for labels bᵢ = ±1. */
  static final class Hinge extends LossSum {
    Hinge(DataMatrix a, double[] labels) {
      super(a, labels);
    }

    @Override
    double cancellationIn(double value, double[] x, Query query) {
      return cancellation(x, query, value, () -> margins(a.times(x)));
    }

    private IntToDoubleFunction margins(double[] products) {
      return i -> b[i] * products[i] - 1;
    }

    @Override
    protected double rowWeight() {
      return 1;
    }

    @Override
    double slopeAtResidual(int row, double residual) {
      return b[row] * residual < 0 ? -b[row] : 0;
    }
  }
}
