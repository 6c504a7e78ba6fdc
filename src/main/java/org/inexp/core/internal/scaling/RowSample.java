package org.inexp.core.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Design;

/** Some rows of each design, which stand for all. They are in given units, which rounds nothing. */
final class RowSample {
  /** So many rows for each variable, and a few more, show a design's shape well enough. */
  private static final int ROWS_FOR_EACH = 4;

  private static final int FURTHER_ROWS = 100;

  /** What elimination leaves of a Gram matrix's diagonal is rounding below this share. */
  private static final double SINGULAR = 1e-13;

  private final double[] units;
  private final List<double[]> rows = new ArrayList<>();

  RowSample(List<Design> designs, double[] units) {
    this.units = units;
    for (Design design : designs) {
      if (design.kind() == Design.Kind.GRAM) {
        addFactor(design);
      } else {
        int m = design.rows().rows();
        int count = size(design);
        add(
            design,
            Math.sqrt((double) m / count),
            IntStream.range(0, count).map(i -> (int) ((long) i * m / count)).toArray());
      }
    }
  }

  /** Returns how many rows a design gives. */
  static int size(Design design) {
    return Math.min(design.rows().rows(), ROWS_FOR_EACH * design.norms().length + FURTHER_ROWS);
  }

  List<double[]> rows() {
    return rows;
  }

  void add(Design design, double weight, int[] chosen) {
    for (double[] row : design.rows().copyRows(chosen)) {
      add(row, weight * design.weight());
    }
  }

  private void add(double[] row, double weight) {
    double factor = Math.scalb(1.0, Math.getExponent(weight));
    Arrays.setAll(row, j -> factor * (row[j] * units[j]));
    if (!Vectors.isZero(row)) {
      rows.add(row);
    }
  }

  /** Adds the rows of a Cholesky factor with pivoting, which a singular matrix has too. */
  private void addFactor(Design design) {
    int n = units.length;
    double[] roots = design.norms();
    double[][] rest = new double[n][n];
    design
        .rows()
        .forEachNonzero(
            (i, j, entry) -> {
              double half = roots[i] > 0 && roots[j] > 0 ? entry / 2 / roots[i] / roots[j] : 0;
              rest[i][j] += half;
              rest[j][i] += half;
            });
    for (int k = 0; k < n; k++) {
      Checkpoint.pass();
      int pivot =
          Selection.indexOfMin(IntStream.range(0, n).mapToDouble(j -> -rest[j][j]).toArray());
      if (!(rest[pivot][pivot] > SINGULAR)) {
        return;
      }
      double[] row = Vectors.scaled(1 / Math.sqrt(rest[pivot][pivot]), rest[pivot]);
      for (int i = 0; i < n; i++) {
        Vectors.addTo(rest[i], -row[i], row);
      }
      Arrays.setAll(row, j -> row[j] * roots[j]);
      add(row, design.weight());
    }
  }
}
