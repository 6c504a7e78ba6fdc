package org.inexp.core.internal.lp;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.DataMatrix.EntryVisitor;

/** A matrix that is given by listing its entries, the same each time. */
interface Entries {
  void forEach(EntryVisitor visitor);

  static DataMatrix diagonal(double[] values) {
    Entries entries =
        visitor -> {
          for (int j = 0; j < values.length; j++) {
            visitor.visit(j, j, values[j]);
          }
        };
    return DataMatrix.wrap(entries.toSparse(values.length, values.length));
  }

  default DMatrixSparseCSC toSparse(int rows, int columns) {
    int[] next = new int[columns + 1];
    forEach((i, j, value) -> next[j + 1]++);
    for (int j = 0; j < columns; j++) {
      next[j + 1] += next[j];
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows, columns, next[columns]);
    matrix.nz_length = next[columns];
    System.arraycopy(next, 0, matrix.col_idx, 0, next.length);
    forEach(
        (i, j, value) -> {
          matrix.nz_rows[next[j]] = i;
          matrix.nz_values[next[j]++] = value;
        });
    return matrix;
  }

  default DMatrixRMaj toDense(int rows, int columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    forEach((i, j, value) -> matrix.data[i * columns + j] += value);
    return matrix;
  }
}
