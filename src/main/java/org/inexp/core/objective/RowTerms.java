package org.inexp.core.objective;

import java.util.function.Supplier;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;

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

  /** Where that limit would matter beside the value, a pass leaves out the rows of no weight. */
  double ofWeightedRows(double[] x, double value, Supplier<double[]> weights) {
    double limit = ofAllRows(x);
    if (limit <= HARMLESS * Math.abs(value)) {
      return limit;
    }
    double[] weight = weights.get();
    double[] sizes = new double[a.rows()];
    a.forEachNonzero((i, j, entry) -> sizes[i] += Math.abs(weight[i] * entry * x[j]));
    return Vectors.norm(sizes);
  }
}
