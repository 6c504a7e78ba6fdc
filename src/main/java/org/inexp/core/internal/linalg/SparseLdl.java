package org.inexp.core.internal.linalg;

import java.util.Objects;
import java.util.Optional;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ejml.data.DMatrixSparseCSC;

/** The factorisation LDLᵀ of a sparse quasi-definite matrix, of which only the diagonal changes. */
public final class SparseLdl {
  private final DMatrixSparseCSC offDiagonal;
  private final boolean[] negative;
  private @Nullable DenseLdl factor;

  private SparseLdl(DMatrixSparseCSC offDiagonal, boolean[] negative) {
    this.offDiagonal = offDiagonal;
    this.negative = negative;
  }

  /**
   * Orders the matrix, unless its factor would cost more than is allowed.
   *
   * @param offDiagonal the entries off the diagonal. Those at (i, j) and (j, i) add up, as do
   *     repeated ones, and a column's may come in any order.
   * @param negative which pivots are negative
   * @param mostSeconds the limit on {@link #seconds}
   */
  public static Optional<SparseLdl> analyse(
      DMatrixSparseCSC offDiagonal, boolean[] negative, double mostSeconds, long mostBytes) {
    SparseLdl ldl = new SparseLdl(offDiagonal, negative);
    return Optional.of(ldl).filter(any -> ldl.seconds() <= mostSeconds && 4L * negative.length * negative.length <= mostBytes);
  }

  /** Returns the time of one factorisation on a nominal machine, from a count of its operations. */
  public double seconds() {
    return Math.pow(negative.length, 3) / 3e10;
  }

  /** Returns the number of entries in the factor. */
  public long entries() {
    return (long) negative.length * negative.length / 2;
  }

  public void factor(double[] diagonal) {
    SymmetricMatrix matrix = new SymmetricMatrix(diagonal.length);
    DataMatrix.wrap(offDiagonal).forEachNonzero(matrix::add);
    for (int i = 0; i < diagonal.length; i++) {
      matrix.add(i, i, diagonal[i]);
    }
    factor = DenseLdl.of(matrix, negative, Arrays.stream(diagonal).map(Math::abs).toArray());
  }

  /** Overwrites a right-hand side with the solution. */
  public void solve(double[] b) {
    Objects.requireNonNull(factor).solve(b);
  }
}
