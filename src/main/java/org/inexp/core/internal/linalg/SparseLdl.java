package org.inexp.core.internal.linalg;

import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * The factorisation LDLᵀ of a sparse quasi-definite matrix, of which only the diagonal changes. In
 * a fill-reducing order, the first columns are kept sparse and the rest go to {@link DenseLdl}.
 *
 * <p>The order ignores the values, so a zero on the diagonal may become a pivot: regularise it.
 */
public final class SparseLdl {
  private static final int STRIP = SparseColumns.STRIP;

  private final int[] order;
  private final double seconds;
  private final SparseColumns columns;
  private final SparseElimination elimination;
  private final SymmetricMatrix block;
  private final boolean[] negativeInBlock;
  private final double[] ordered;
  private @Nullable DenseLdl blockFactor;

  private SparseLdl(
      DMatrixSparseCSC offDiagonal, boolean[] negative, EliminationTree tree, FactorSplit split) {
    order = tree.order;
    seconds = split.seconds();
    int firstDense = split.sparseColumns();
    int[] starts = new int[firstDense + 1];
    for (int j = 0; j < firstDense; j++) {
      starts[j + 1] = starts[j] + tree.counts[j];
    }
    columns = new SparseColumns(starts, tree.rows(starts), order.length - firstDense);
    OrderedEntries matrix = new OrderedEntries(offDiagonal, tree.position);
    elimination = new SparseElimination(matrix, columns, order, negative.clone());
    block = new SymmetricMatrix(order.length - firstDense);
    negativeInBlock = new boolean[block.size()];
    for (int i = 0; i < negativeInBlock.length; i++) {
      negativeInBlock[i] = negative[order[firstDense + i]];
    }
    ordered = new double[order.length];
  }

  /**
   * Orders the matrix, unless its factor would cost more than is allowed.
   *
   * @param offDiagonal the entries off the diagonal. Those at (i, j) and (j, i) add up, as do
   *     repeated ones, and a column's may come in any order.
   * @param negative which pivots are negative
   * @param mostSeconds the limit on {@link #seconds}
   * @param mostBytes the limit on the factor and all workspace
   */
  public static Optional<SparseLdl> analyse(
      DMatrixSparseCSC offDiagonal, boolean[] negative, double mostSeconds, long mostBytes) {
    int size = negative.length;
    if (offDiagonal.numRows != size || offDiagonal.numCols != size) {
      throw new IllegalArgumentException("the matrix must be square, with a sign for each row");
    }
    LdlCost limit =
        new LdlCost(mostSeconds, mostBytes).afterWorkspace(size, offDiagonal.col_idx[size]);
    if (limit.rulesOut(0, 0)) {
      return Optional.empty();
    }
    int[][] graph = MatrixGraph.neighbours(offDiagonal);
    Optional<int[]> order = MinimumDegree.order(graph, negative, limit);
    if (order.isEmpty()) {
      return Optional.empty();
    }
    EliminationTree tree = new EliminationTree(graph, order.get());
    FactorSplit split = tree.growWithin(limit) ? FactorSplit.fastest(tree, limit) : null;
    return split == null
        ? Optional.empty()
        : Optional.of(new SparseLdl(offDiagonal, negative, tree, split));
  }

  /** Returns the time of one factorisation on a nominal machine, from a count of its operations. */
  public double seconds() {
    return seconds;
  }

  /** Returns the number of entries in the factor, under its diagonal. */
  public long entries() {
    return columns.rows.length + (long) block.size() * (block.size() - 1) / 2;
  }

  public void factor(double[] diagonal) {
    // A checkpoint may end the work half way, and the old factor is overwritten by then.
    blockFactor = null;
    double[] terms = new double[block.size()];
    elimination.run(diagonal, block, terms);
    blockFactor = DenseLdl.of(block, negativeInBlock, terms);
  }

  /** Overwrites a right-hand side with the solution. */
  public void solve(double[] b) {
    DenseLdl dense = Objects.requireNonNull(blockFactor, "no factorisation has finished");
    int firstDense = columns.count();
    for (int from = 0; from < order.length; from += STRIP) {
      gather(b, from, Math.min(from + STRIP, order.length));
    }
    for (int from = 0; from < firstDense; from += STRIP) {
      columns.solveForward(ordered, from, Math.min(from + STRIP, firstDense));
    }
    double[] rest = new double[block.size()];
    System.arraycopy(ordered, firstDense, rest, 0, rest.length);
    dense.solve(rest);
    System.arraycopy(rest, 0, ordered, firstDense, rest.length);
    for (int to = firstDense; to > 0; to -= STRIP) {
      columns.solveBackward(ordered, Math.max(to - STRIP, 0), to);
    }
    for (int from = 0; from < order.length; from += STRIP) {
      scatter(b, from, Math.min(from + STRIP, order.length));
    }
  }

  private void gather(double[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      ordered[i] = b[order[i]];
    }
  }

  private void scatter(double[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      b[order[i]] = ordered[i];
    }
  }
}
