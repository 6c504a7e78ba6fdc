package org.inexp.core.internal.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.linalg.TriangularFactor;

/**
 * The triangle R of a QR factorisation of some rows. Measuring steps by R makes the columns
 * orthonormal, which removes their scale, their offset and their correlation at once.
 */
final class Whitening {
  /** A column is dependent if the earlier ones leave this share of the terms that make it up. */
  private static final double DEPENDENT = 1e-14;

  /** A user's subgradients carry the rounding of all that went into them. */
  private static final double DEPENDENT_IN_NOISE = 1e-11;

  private final double dependent;
  private final int n;
  private final List<double[]> rows;

  private final double[] norms;
  private final TriangularFactor r = new TriangularFactor();

  /** For each dependent column, a combination of it and the earlier ones that the rows ignore. */
  private final Map<Integer, double[]> nullVectors = new TreeMap<>();

  /** Factorises rows whose columns have norms near 1, or are zero. */
  Whitening(List<double[]> rows, int n, boolean areExact) {
    dependent = areExact ? DEPENDENT : DEPENDENT_IN_NOISE;
    this.n = n;
    this.rows = rows;
    norms = new double[n];
    Arrays.setAll(norms, j -> Vectors.norm(rows.stream().mapToDouble(row -> row[j]).toArray()));
    for (int j = 0; j < n; j++) {
      r.append(new double[j], 0);
    }
    for (double[] row : rows) {
      Checkpoint.pass();
      r.update(row.clone());
    }
    for (int j = 0; j < n; j++) {
      separateIfDependent(j);
    }
  }

  /** What the triangle holds in a dependent column's row belongs to the later columns. */
  private void separateIfDependent(int column) {
    double[] v = new double[n];
    v[column] = 1;
    for (int i = column - 1; i >= 0; i--) {
      v[i] = -Vectors.dot(r.row(i), i + 1, v, i + 1, column - i) / r.row(i)[i];
    }
    double[] row = r.row(column);
    if (Math.abs(row[column]) > dependent * Vectors.absoluteDot(v, norms)) {
      return;
    }
    nullVectors.put(column, v);
    double[] later = new double[n];
    System.arraycopy(row, column + 1, later, column + 1, n - column - 1);
    Arrays.fill(row, column, n, 0);
    row[column] = norms[column] > 0 ? norms[column] : 1;
    r.update(later);
  }

  Map<Integer, double[]> nullVectors() {
    return nullVectors;
  }

  /** Corrects a vector that the rows nearly ignore, and drops its entries that are rounding. */
  double[] refined(double[] vector) {
    double[] v = vector.clone();
    DataMatrix a = DataMatrix.wrap(new DMatrixRMaj(rows.toArray(double[][]::new)));
    for (int round = 0; round < 2; round++) {
      double[] half =
          r.solveTransposed(a.transposeTimes(a.preciseResidual(v, new double[a.rows()])));
      nullVectors.keySet().forEach(column -> half[column] = 0);
      Vectors.addTo(v, -1, r.solve(half));
    }
    double terms = Vectors.absoluteDot(v, norms);
    Arrays.setAll(
        v,
        j ->
            nullVectors.containsKey(j) || Math.abs(v[j]) * norms[j] > DEPENDENT * terms ? v[j] : 0);
    return v;
  }

  /**
   * Returns the metric. It spends this factorisation.
   *
   * @param units those of the rows
   * @param least a size under which no variable's slopes are taken to be
   */
  Metric metric(double[] units, double[] least) {
    for (int j = 0; j < n; j++) {
      double[] axis = new double[n];
      axis[j] = least[j] * units[j];
      r.update(axis);
    }
    double[] own = new double[n];
    for (int j = 0; j < n; j++) {
      int column = j;
      double norm =
          Vectors.norm(IntStream.rangeClosed(0, j).mapToDouble(i -> r.row(i)[column]).toArray());
      IntStream.rangeClosed(0, j).forEach(i -> r.row(i)[column] /= norm);
      own[j] = units[j] / norm;
    }
    return Metric.ofFactor(Vectors.unitScaled(own), r);
  }
}
