package org.inexp.core.internal.linalg;

/** Forms AᵀDA for one matrix A and many diagonal matrices D. It serves one caller at a time. */
public final class Gram {
  /** The way that suits A's storage. */
  interface Former {
    void addTo(SymmetricMatrix target, double[] diagonal);
  }

  private final Former former;

  public Gram(DataMatrix a) {
    former =
        a instanceof DenseMatrix dense ? new DenseGram(dense) : new SparseGram((SparseMatrix) a);
  }

  /** Adds AᵀDA, for a D ≥ 0, to the first rows and columns of a matrix that may be larger. */
  public void addTo(SymmetricMatrix target, double[] diagonal) {
    former.addTo(target, diagonal);
  }
}
