package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The sparse columns of L that fill so much of the dense block's rows, and no others, that {@link
 * Gram} is the faster way to update the block with them.
 */
final class FullColumns {
  /** The most columns that are written out with their zeros at a time. */
  static final int BATCH = 512;

  private final SparseColumns columns;
  private final int[] members;
  private final DMatrixRMaj batch;
  private final double[] weights;
  private final Gram gram;

  FullColumns(SparseColumns columns, int[] members, int blockSize) {
    this.columns = columns;
    this.members = members;
    batch = new DMatrixRMaj(Math.min(members.length, BATCH), blockSize);
    weights = new double[batch.numRows];
    gram = new Gram(DataMatrix.wrap(batch));
  }

  /** Subtracts their part of LDLᵀ from a block of zeros, and adds its magnitude to the terms. */
  void subtractFrom(SymmetricMatrix block, double[] terms) {
    // Gram takes no negative weights.
    add(1, block, terms);
    for (int i = 0; i < terms.length; i++) {
      negate(block.rows[i], i + 1);
    }
    add(-1, block, terms);
  }

  private static void negate(double[] row, int length) {
    for (int j = 0; j < length; j++) {
      row[j] = -row[j];
    }
  }

  private void add(int sign, SymmetricMatrix block, double[] terms) {
    int filled = 0;
    for (int column : members) {
      if (sign * columns.pivots[column] > 0) {
        load(column, filled++, terms);
      }
      if (filled == weights.length) {
        gram.addTo(block, weights);
        filled = 0;
      }
    }
    if (filled > 0) {
      Arrays.fill(weights, filled, weights.length, 0);
      Arrays.fill(batch.data, filled * batch.numCols, batch.data.length, 0);
      gram.addTo(block, weights);
    }
  }

  private void load(int column, int row, double[] terms) {
    double weight = Math.abs(columns.pivots[column]);
    weights[row] = weight;
    int start = row * batch.numCols;
    int firstDense = columns.count();
    Arrays.fill(batch.data, start, start + batch.numCols, 0);
    for (int p = columns.starts[column], end = columns.starts[column + 1]; p < end; p++) {
      int i = columns.rows[p] - firstDense;
      double value = columns.values[p];
      batch.data[start + i] = value;
      terms[i] += weight * value * value;
    }
  }
}
