package org.inexp.input.data;

import java.util.List;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.input.text.Limits;

/**
 * A matrix as a user gave it.
 *
 * @param values a {@link DMatrixRMaj}, or a {@link DMatrixSparseCSC} if the file was sparse
 * @param columnNames one for each column, or none
 */
public record Matrix(DMatrix values, List<String> columnNames) {
  /** Wraps entries that are stored row by row. */
  public static Matrix dense(int rows, int columns, double[] entries) {
    return new Matrix(DMatrixRMaj.wrap(rows, columns, entries), List.of());
  }

  public int rows() {
    return values.getNumRows();
  }

  public int columns() {
    return values.getNumCols();
  }

  /** Receives one entry; rows and columns count from 0. */
  @FunctionalInterface
  public interface Visitor {
    void entry(int row, int column, double value);
  }

  /** Visits every entry that is stored, zeros included. */
  public void forEachStored(Visitor visitor) {
    if (values instanceof DMatrixSparseCSC sparse) {
      for (int j = 0; j < sparse.numCols; j++) {
        for (int k = sparse.col_idx[j]; k < sparse.col_idx[j + 1]; k++) {
          visitor.entry(sparse.nz_rows[k], j, sparse.nz_values[k]);
        }
      }
      return;
    }
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        visitor.entry(i, j, values.unsafe_get(i, j));
      }
    }
  }

  /** Returns the dense form, which is this matrix's own if it is dense. */
  public DMatrixRMaj toDense() {
    if (values instanceof DMatrixRMaj dense) {
      return dense;
    }
    Limits.requireRoomFor((long) rows() * columns());
    DMatrixRMaj dense = new DMatrixRMaj(rows(), columns());
    forEachStored(dense::unsafe_set);
    return dense;
  }

  /** Returns this matrix with the rows of another below it; sparse if either is. */
  public Matrix above(Matrix other) {
    int rows = rows() + other.rows();
    if (values instanceof DMatrixRMaj top && other.values instanceof DMatrixRMaj bottom) {
      Limits.requireRoomFor((long) rows * columns());
      double[] entries = new double[rows * columns()];
      System.arraycopy(top.data, 0, entries, 0, top.getNumElements());
      System.arraycopy(bottom.data, 0, entries, top.getNumElements(), bottom.getNumElements());
      return dense(rows, columns(), entries);
    }
    Triplets stacked = new Triplets();
    forEachStored(stacked::addUnlessZero);
    other.forEachStored((i, j, value) -> stacked.addUnlessZero(rows() + i, j, value));
    return new Matrix(stacked.toMatrix(rows, columns()), List.of());
  }
}
