package org.inexp.core.internal.linalg;

import org.inexp.core.internal.Vectors;

/** The factorisation LDLᵀ of a dense quasi-definite matrix, without pivoting. */
public final class DenseLdl {
  private final double[][] l;
  private final double[] d;

  private DenseLdl(double[][] l, double[] d) {
    this.l = l;
    this.d = d;
  }

  /**
   * Factorises a matrix in its own storage.
   *
   * @param negative which pivots are negative
   * @param terms for each diagonal entry, the magnitude of the terms that formed it
   */
  public static DenseLdl of(SymmetricMatrix matrix, boolean[] negative, double[] terms) {
    return new DenseLdl(matrix.rows, new BlockElimination(matrix, negative, terms).run());
  }

  /** Overwrites a right-hand side with the solution. */
  public void solve(double[] b) {
    for (int i = 0; i < d.length; i++) {
      b[i] -= Vectors.dot(l[i], 0, b, 0, i);
    }
    for (int i = 0; i < d.length; i++) {
      b[i] /= d[i];
    }
    for (int i = d.length - 1; i > 0; i--) {
      Vectors.addTo(b, -b[i], l[i], 0, i);
    }
  }
}
