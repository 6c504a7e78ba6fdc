package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.SparseLdl;

/**
 * The least change d that solves Bd = r, by a sparse factorisation of [I Bᵀ; B −δ]. Iterative
 * refinement removes the effect of δ, unless the equations contradict each other.
 */
final class SparseCorrection {
  /** The δ of a row of norm 1 that must hold, and of one that gives way to those. */
  private static final double FIRM = 1e-12;

  private static final double YIELDING = 1e-2;

  private static final int MOST_ROUNDS = 10;

  /** A correction is not worth a factorisation that takes longer, on a nominal machine. */
  private static final double MOST_SECONDS = 1;

  /** Nor more than this share of the heap, where other factors may lie too. */
  private static final int HEAP_SHARE = 8;

  private SparseCorrection() {}

  /**
   * Returns d, unless the factor would cost too much.
   *
   * @param firm tells the equations that the others give way to
   */
  static Optional<double[]> solve(Entries b, int unknowns, double[] r, IntPredicate firm) {
    double[] norms = new double[r.length];
    b.forEach((i, j, value) -> norms[i] += value * value);
    Arrays.setAll(norms, i -> norms[i] > 0 ? Math.sqrt(norms[i]) : Double.POSITIVE_INFINITY);
    int size = unknowns + r.length;
    Entries normalised =
        to -> b.forEach((i, j, value) -> to.visit(unknowns + i, j, value / norms[i]));
    DMatrixSparseCSC matrix = normalised.toSparse(size, size);
    boolean[] negative = new boolean[size];
    Arrays.fill(negative, unknowns, size, true);
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, k -> k < unknowns ? 1 : firm.test(k - unknowns) ? -FIRM : -YIELDING);
    double[] wanted = new double[size];
    System.arraycopy(Vectors.divided(r, norms), 0, wanted, unknowns, r.length);
    return SparseLdl.analyse(
            matrix, negative, MOST_SECONDS, Runtime.getRuntime().maxMemory() / HEAP_SHARE)
        .map(
            factor -> {
              factor.factor(diagonal);
              return Arrays.copyOf(
                  refined(factor, DataMatrix.wrap(matrix), diagonal, wanted), unknowns);
            });
  }

  /** Goes on while the residuals fall, each measured by its own δ. */
  private static double[] refined(
      SparseLdl factor, DataMatrix matrix, double[] diagonal, double[] wanted) {
    double[] units = Arrays.stream(diagonal).map(entry -> Math.sqrt(Math.abs(entry))).toArray();
    double[] change = new double[wanted.length];
    double[] left = wanted;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Checkpoint.pass();
      double[] next = left.clone();
      factor.solve(next);
      Vectors.addTo(next, 1, change);
      double[] stillLeft = Vectors.difference(wanted, matrix.times(next));
      if (!(Vectors.norm(Vectors.divided(stillLeft, units))
          < Vectors.norm(Vectors.divided(left, units)))) {
        break;
      }
      change = next;
      left = stillLeft;
    }
    return change;
  }
}
