package org.inexp.core.internal.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Scratch;

/**
 * g(Ax − b) for a matrix of data, with the magnitude of the terms that cancel in it. The rows round
 * independently, so their magnitudes add as squares.
 */
public abstract class DataFit extends Composite {
  /** Terms up to this multiple of a value leave it ten digits. */
  private static final double TOLERABLE_CANCELLATION = 1e5;

  protected final DataMatrix a;
  protected final double[] b;
  private final boolean hasTargets;
  private final double[] columnNorms;
  private final Scratch residuals;

  protected DataFit(DataMatrix a, double[] b) {
    super(a.columns());
    this.a = a;
    this.b = b;
    hasTargets = !Vectors.isZero(b);
    columnNorms = a.columnNorms();
    residuals = new Scratch(b.length);
  }

  /** Returns the weight of a typical row in a subgradient. */
  protected abstract double rowWeight();

  @Override
  public final Stream<Design> designs() {
    return Stream.of(new Design(Design.Kind.DATA, a, columnNorms, rowWeight()));
  }

  /** Returns Aᵀw. */
  protected final double[] slope(double[] weights, Query query) {
    return query.precise() ? a.preciseTransposeTimes(weights) : a.transposeTimes(weights);
  }

  /** Hands Ax − b to some work, which may overwrite the array but must not keep it. */
  protected final <T> T withResidual(double[] x, Query query, Function<double[], T> work) {
    if (query.precise()) {
      return work.apply(a.preciseResidual(x, b));
    }
    double[] residual = residuals.borrow();
    a.times(x, residual);
    if (hasTargets) {
      Vectors.addTo(residual, -1, b);
    }
    T result = work.apply(residual);
    residuals.giveBack(residual);
    return result;
  }

  /** Returns an upper limit of the cancellation for row weights up to 1, with no pass over A. */
  protected final double cancellation(double[] x, Query query) {
    return query.share() * Vectors.absoluteDot(columnNorms, x);
  }

  /**
   * Where that limit would matter beside the value, a pass leaves out the rows that surely do not
   * count.
   *
   * @param margin how far each row's residual would have to move to count; 0 or less if it does
   */
  protected final double cancellation(
      double[] x, Query query, double value, Supplier<IntToDoubleFunction> margin) {
    double limit = cancellation(x, query);
    if (query.precise() || limit <= TOLERABLE_CANCELLATION * Math.abs(value)) {
      return limit;
    }
    IntToDoubleFunction margins = margin.get();
    double[] rows = a.rowTerms(x);
    Arrays.setAll(
        rows, i -> margins.applyAsDouble(i) <= Rounding.LAST_DIGITS * rows[i] ? rows[i] : 0);
    return Vectors.norm(rows);
  }

  /**
   * For an Ax − b that came out as 0, finds the true residual, and returns the cancellation whose
   * allowance equals it. An exact fit then gets no allowance, however large its terms.
   */
  protected final double cancellationOfPerfectFit(double[] x) {
    return Norms.norm(1, a.preciseResidual(x, b)) / Rounding.LAST_DIGITS;
  }
}
