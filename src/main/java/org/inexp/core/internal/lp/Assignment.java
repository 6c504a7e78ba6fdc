package org.inexp.core.internal.lp;

import java.util.Arrays;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Checkpoint;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;

/**
 * The least-cost permutation, by shortest augmenting paths with a dual variable for each column.
 * The duals are kept between calls: when the costs have changed little, most paths are short.
 */
public final class Assignment implements LinearOracle {
  private static final int NONE = -1;

  /** Duals that have drifted to this multiple of the column minima round away the costs' digits. */
  private static final double MOST_DRIFT = 100;

  /** Old duals are a poor start once the column minima have grown or shrunk by this factor. */
  private static final double RESCALED = 2;

  private final int n;

  /** Each row is an array of its own, which lets the JIT vectorise {@link #relax}. */
  private final double[][] costs;

  private final double[] duals;
  private final int[] columnOf;
  private final int[] rowOf;
  private double lastScale;

  // One search. Step k scans a row, with an offset to its costs, and settles a column.
  private final double[] distances;
  private final double[] openDuals;
  private final int[] scanned;
  private final double[] offsets;
  private final int[] settled;
  private final double[] settledDistances;

  public Assignment(int n) {
    this.n = n;
    costs = new double[n][n];
    duals = new double[n];
    columnOf = new int[n];
    rowOf = new int[n];
    distances = new double[n];
    openDuals = new double[n];
    scanned = new int[n];
    offsets = new double[n];
    settled = new int[n];
    settledDistances = new double[n];
  }

  @Override
  public Vertex minimize(double[] c) {
    for (int row = 0; row < n; row++) {
      System.arraycopy(c, row * n, costs[row], 0, n);
    }
    chooseDuals();
    Arrays.fill(rowOf, NONE);
    for (int row = 0; row < n; row++) {
      Checkpoint.pass();
      augment(search(row));
    }
    double[] z = new double[n * n];
    for (int row = 0; row < n; row++) {
      z[row * n + columnOf[row]] = 1;
    }
    return new Vertex(z, dualityGap());
  }

  /** Keeps the last duals where they still suit, and otherwise takes the column minima. */
  private void chooseDuals() {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(openDuals, 0);
    for (double[] row : costs) {
      relax(distances, 0, row, openDuals);
    }
    double scale = Vectors.maxAbs(distances);
    if (scale > RESCALED * lastScale
        || Vectors.maxAbs(duals) > MOST_DRIFT * scale
        || scale < lastScale / RESCALED) {
      System.arraycopy(distances, 0, duals, 0, n);
    }
    lastScale = scale;
  }

  /** Dijkstra's method from a free row. Returns the step that reached a free column. */
  private int search(int freeRow) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    System.arraycopy(duals, 0, openDuals, 0, n);
    scanned[0] = freeRow;
    offsets[0] = 0;
    for (int step = 0; ; step++) {
      relax(distances, offsets[step], costs[scanned[step]], openDuals);
      int column = nearestColumn();
      settled[step] = column;
      settledDistances[step] = distances[column];
      if (rowOf[column] == NONE) {
        return step;
      }
      scanned[step + 1] = rowOf[column];
      offsets[step + 1] = distances[column] - reducedCost(rowOf[column], column);
      // Infinities take a settled column out of the search without a test in the inner loop.
      distances[column] = Double.POSITIVE_INFINITY;
      openDuals[column] = Double.NEGATIVE_INFINITY;
    }
  }

  private static void relax(double[] distances, double offset, double[] row, double[] duals) {
    for (int j = 0; j < distances.length; j++) {
      distances[j] = Math.min(distances[j], offset + (row[j] - duals[j]));
    }
  }

  /** Prefers a free column on ties, since that ends the search. */
  private int nearestColumn() {
    int nearest = NONE;
    double least = Double.MAX_VALUE;
    for (int j = 0; j < distances.length; j++) {
      if (distances[j] <= least && (distances[j] < least || rowOf[j] == NONE)) {
        least = distances[j];
        nearest = j;
      }
    }
    return nearest;
  }

  /** Flips the path that the search found. Its links are those that give the settled distances. */
  private void augment(int lastStep) {
    int step = lastStep;
    while (step >= 0) {
      int column = settled[step];
      int from = 0;
      while (offsets[from] + reducedCost(scanned[from], column) != settledDistances[step]) {
        from++;
      }
      rowOf[column] = scanned[from];
      columnOf[scanned[from]] = column;
      step = from - 1;
    }
    for (int k = 0; k < lastStep; k++) {
      duals[settled[k]] += settledDistances[k] - settledDistances[lastStep];
    }
  }

  /** Adds up how far each dual must fall for no row to prefer another column to its own. */
  private double dualityGap() {
    Arrays.fill(distances, 0);
    double terms = 0;
    for (int row = 0; row < n; row++) {
      terms += Math.abs(reducedCost(row, columnOf[row]));
      relax(distances, -reducedCost(row, columnOf[row]), costs[row], duals);
    }
    return Norms.norm(1, distances) + Rounding.LAST_DIGITS / 2 * (terms + Norms.norm(1, duals));
  }

  private double reducedCost(int row, int column) {
    return costs[row][column] - duals[column];
  }
}
