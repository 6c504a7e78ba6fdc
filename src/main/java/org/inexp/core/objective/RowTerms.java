package org.inexp.core.objective;

import java.util.Arrays;
import java.util.function.Supplier;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.solve.Minorant;

/**
 * The size of the terms in a weighted sum of the rows of Ax. The rows round independently, so their
 * sizes add as squares.
 */
final class RowTerms {
  /** Terms up to this multiple of a value leave it ten digits. */
  private static final double HARMLESS = 1e5;

  private final DataMatrix a;
  private final double[] columnNorms;

  RowTerms(DataMatrix a) {
    this.a = a;
    columnNorms = a.columnNorms();
  }

  /** Returns an upper limit for weights of at most 1, with no pass over A. */
  double ofAllRows(double[] x) {
    return Vectors.absoluteDot(columnNorms, x);
  }

  /**
   * Where that limit would matter beside the value, a pass leaves out the rows that surely do not
   * count.
   *
   * @param margins how far each row's product would have to move to count; 0 or less if it does
   */
  double ofRowsThatCount(double[] x, double value, Supplier<double[]> margins) {
    double limit = ofAllRows(x);
    if (limit <= HARMLESS * Math.abs(value)) {
      return limit;
    }
    double[] margin = margins.get();
    double[] sizes = new double[a.rows()];
    a.forEachNonzero((i, j, entry) -> sizes[i] += Math.abs(entry * x[j]));
    Arrays.setAll(sizes, i -> margin[i] <= Minorant.ROUNDING * sizes[i] ? sizes[i] : 0);
    return Vectors.norm(sizes);
  }

  /**
   * For an Ax − b that came out as 0, returns the size whose rounding is the true residual. An
   * exact fit then has none, however large its terms.
   */
  double ofPerfectFit(double[] x, double[] b) {
    CompensatedSums residuals = CompensatedSums.of(b);
    a.forEachNonzero((i, j, entry) -> residuals.add(i, -entry, x[j]));
    return Norms.norm(1, residuals.rounded()) / Minorant.ROUNDING;
  }
}
