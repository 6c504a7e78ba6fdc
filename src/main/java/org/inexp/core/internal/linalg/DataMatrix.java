package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** A user's matrix A, dense or sparse, read in place. Safe to share between threads. */
public sealed interface DataMatrix permits DenseMatrix, SparseMatrix {
  /** Between this and its reciprocal, a sum of squares neither overflows nor underflows. */
  double SAFE_TO_SQUARE = 1e140;

  /** Receives the entries of a matrix. */
  interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  /** Wraps a matrix, whose entries must be finite. Only unusual EJML types are copied. */
  static DataMatrix of(String name, DMatrix matrix) {
    DataMatrix wrapped = wrap(matrix);
    wrapped.forEachNonzero(
        (row, column, value) -> {
          if (!Double.isFinite(value)) {
            String place = "Row " + (row + 1) + ", column " + (column + 1) + " of " + name;
            Require.that(false, place, value, "a finite number");
          }
        });
    return wrapped;
  }

  /** Wraps a matrix that must also have a row and a column. */
  static DataMatrix ofNonempty(String name, DMatrix matrix) {
    if (matrix.getNumRows() == 0 || matrix.getNumCols() == 0) {
      throw new ProblemException(name + " is empty; it needs at least one row and one column.");
    }
    return of(name, matrix);
  }

  /** Wraps a matrix without looking at its entries. */
  static DataMatrix wrap(DMatrix matrix) {
    if (matrix instanceof DMatrixRMaj dense) {
      return new DenseMatrix(dense);
    }
    if (matrix instanceof DMatrixSparseCSC sparse) {
      return new SparseMatrix(sparse);
    }
    if (matrix instanceof DMatrixSparseTriplet triplets) {
      return new SparseMatrix(DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null));
    }
    return new DenseMatrix(new DMatrixRMaj(matrix));
  }

  int rows();

  int columns();

  /** Returns the number of entries that a product reads. */
  long storedEntries();

  default boolean isDense() {
    return this instanceof DenseMatrix;
  }

  /** Returns about how many entries are not 0. */
  long nonzeros();

  void forEachNonzero(EntryVisitor visitor);

  /** Writes Ax into the first entries of the target. */
  void times(double[] x, double[] target);

  /** Returns Ax. */
  default double[] times(double[] x) {
    double[] product = new double[rows()];
    times(x, product);
    return product;
  }

  /** Returns Aᵀw. A dense matrix does not read the rows whose weight is 0. */
  double[] transposeTimes(double[] weights);

  /** Returns Ax − b, each entry right to its own last digit. It costs about ten plain products. */
  default double[] preciseResidual(double[] x, double[] b) {
    CompensatedSums residual = CompensatedSums.of(Vectors.scaled(-1, b));
    forEachNonzero((i, j, entry) -> residual.add(i, entry, x[j]));
    return residual.rounded();
  }

  /** Returns Aᵀw, likewise. */
  default double[] preciseTransposeTimes(double[] weights) {
    CompensatedSums product = new CompensatedSums(columns());
    addTransposeTimes(weights, product, new double[columns()]);
    return product.rounded();
  }

  /** Adds Aᵀw to the first sums, to twice the digits, and Σᵢ|aᵢⱼwᵢ| to the first terms. */
  default void addTransposeTimes(double[] weights, CompensatedSums sums, double[] terms) {
    forEachNonzero(
        (i, j, entry) -> {
          sums.add(j, entry, weights[i]);
          terms[j] += Math.abs(entry * weights[i]);
        });
  }

  /** Returns Σⱼaᵢⱼ²wⱼ for each row. */
  default double[] squaresTimes(double[] weights) {
    double[] sums = new double[rows()];
    forEachNonzero((i, j, entry) -> sums[i] += entry * entry * weights[j]);
    return sums;
  }

  /** Returns Σᵢaᵢⱼ²wᵢ for each column. */
  default double[] squaresTransposeTimes(double[] weights) {
    double[] sums = new double[columns()];
    forEachNonzero((i, j, entry) -> sums[j] += entry * entry * weights[i]);
    return sums;
  }

  /** Returns a matrix of some rows, given in rising order. */
  DataMatrix select(int[] chosen);

  /** Returns Σⱼ|aᵢⱼxⱼ| for each row: the size of its terms. */
  default double[] rowTerms(double[] x) {
    double[] terms = new double[rows()];
    forEachNonzero((i, j, entry) -> terms[i] += Math.abs(entry * x[j]));
    return terms;
  }

  /** Returns each column's norm, or an upper bound on it where its squares are out of range. */
  default double[] columnNorms() {
    double[] squares = new double[columns()];
    double[] largest = new double[columns()];
    forEachNonzero(
        (row, column, value) -> {
          squares[column] += value * value;
          if (Math.abs(value) > largest[column]) {
            largest[column] = Math.abs(value);
          }
        });
    double[] norms = new double[columns()];
    Arrays.setAll(
        norms,
        j ->
            largest[j] > 1 / SAFE_TO_SQUARE && largest[j] < SAFE_TO_SQUARE
                ? Math.sqrt(squares[j])
                : largest[j] * Math.sqrt(rows()));
    return norms;
  }

  /** Returns a copy of one row. */
  double[] row(int row);

  /** Returns copies of some different rows. */
  default double[][] copyRows(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(this::row).toArray(double[][]::new);
  }

  /** Returns Σᵢ lossᵢ((Ax)ᵢ), and adds a subgradient of that sum to the gradient, if given. */
  double totalLoss(double[] x, RowLoss loss, double @Nullable [] gradient);
}
