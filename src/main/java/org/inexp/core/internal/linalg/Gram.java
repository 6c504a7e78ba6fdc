package org.inexp.core.internal.linalg;

import java.util.stream.IntStream;
import org.inexp.core.internal.Vectors;

/** Forms AᵀDA for one matrix A and many diagonal matrices D. */
public final class Gram {
  private final DataMatrix a;

  public Gram(DataMatrix a) {
    this.a = a;
  }

  /** Adds AᵀDA, for a D ≥ 0, to the first rows and columns of a matrix that may be larger. */
  public void addTo(SymmetricMatrix target, double[] diagonal) {
    double[][] rows = a.copyRows(IntStream.range(0, a.rows()).toArray());
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < a.columns(); j++) {
        if (rows[i][j] != 0) {
          Vectors.addTo(target.rows[j], diagonal[i] * rows[i][j], rows[i], 0, j + 1);
        }
      }
    }
  }
}
