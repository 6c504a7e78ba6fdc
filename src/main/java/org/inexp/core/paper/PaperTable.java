package org.inexp.core.paper;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Table 1 of Aguiar, Ferreira and Prudente (2022), and instances to set beside it. The paper's own
 * instances were random and are not published, so only the pattern can be reproduced.
 */
public final class PaperTable {
  /**
   * A published row.
   *
   * @param n the dimension
   * @param iterations k
   * @param levels ℓ
   * @param nonzeros the nonzero entries of the record point
   * @param objective the record value
   * @param delta the last δ
   */
  public record Row(
      int n, int iterations, int levels, int nonzeros, double objective, double delta) {}

  private static final List<Row> PUBLISHED =
      List.of(
          new Row(10, 91, 19, 1, 11.2, 6.18e-3),
          new Row(100, 85, 21, 1, 10.7, 9.77e-3),
          new Row(200, 63, 36, 1, 21.1, 1.38e-2),
          new Row(500, 58, 22, 1, 10.1, 1.09e-2),
          new Row(800, 575, 26, 1, 12.0, 6.91e-3),
          new Row(1000, 669, 24, 1, 11.5, 7.72e-3));

  /** The dimensions of the table's rows. */
  public static final List<Integer> DIMENSIONS = PUBLISHED.stream().map(Row::n).toList();

  private PaperTable() {}

  /** Returns the published row for one of the {@link #DIMENSIONS}. */
  public static Row published(int n) {
    return PUBLISHED.stream()
        .filter(row -> row.n() == n)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Table 1 has no row for n = " + n));
  }

  /** Returns our instance of dimension n; its seed is n. */
  public static PaperInstance instance(int n) {
    return PaperInstance.generate(n, n);
  }

  /** Returns a two-dimensional instance for Figure 1, whose ellipse is wide enough to draw. */
  public static PaperInstance figureInstance() {
    // Q's eigenvalues are 0.25 and 0.01. The centre is (0, 10) plus 9 along the long axis.
    return new PaperInstance(
        new DMatrixRMaj(new double[][] {{0.1636, -0.1152}, {-0.1152, 0.0964}}),
        new double[] {5.4, 17.2});
  }
}
