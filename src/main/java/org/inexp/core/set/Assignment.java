package org.inexp.core.set;

import java.util.Arrays;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;

/**
 * The least-cost permutation, by shortest augmenting paths with a price on each column. The prices
 * are kept between calls: when the costs have changed little, most paths are short.
 */
final class Assignment implements LinearOracle {
  private static final int NONE = -1;

  private final int size;

  /** Each row is an array of its own, which lets the JIT vectorise {@link #relax}. */
  private final double[][] costs;

  private final double[] prices;
  private final int[] columnOf;
  private final int[] rowOf;
  private double lastSpread;

  // One search. Step k scans a row, with an offset to its costs, and settles a column.
  private final double[] distances;
  private final double[] openPrices;
  private final int[] scanned;
  private final double[] offsets;
  private final int[] settled;
  private final double[] settledDistances;

  Assignment(int size) {
    this.size = size;
    costs = new double[size][size];
    prices = new double[size];
    columnOf = new int[size];
    rowOf = new int[size];
    distances = new double[size];
    openPrices = new double[size];
    scanned = new int[size];
    offsets = new double[size];
    settled = new int[size];
    settledDistances = new double[size];
  }

  @Override
  public Vertex minimize(double[] c) {
    for (int row = 0; row < size; row++) {
      System.arraycopy(c, row * size, costs[row], 0, size);
    }
    choosePrices();
    Arrays.fill(rowOf, NONE);
    for (int row = 0; row < size; row++) {
      augment(search(row));
    }
    double[] z = new double[size * size];
    for (int row = 0; row < size; row++) {
      z[row * size + columnOf[row]] = 1;
    }
    return new Vertex(z, dualityGap());
  }

  /** Old prices are of no use, and would cost accuracy, once the costs have changed their scale. */
  private void choosePrices() {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(openPrices, 0);
    for (double[] row : costs) {
      relax(distances, 0, row, openPrices);
    }
    double spread = Vectors.maxAbs(distances);
    if (spread > 2 * lastSpread
        || Vectors.maxAbs(prices) > 100 * spread
        || spread < lastSpread / 2) {
      System.arraycopy(distances, 0, prices, 0, size);
    }
    lastSpread = spread;
  }

  /** Dijkstra's method from a free row. Returns the step that reached a free column. */
  private int search(int freeRow) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    System.arraycopy(prices, 0, openPrices, 0, size);
    scanned[0] = freeRow;
    offsets[0] = 0;
    for (int step = 0; ; step++) {
      relax(distances, offsets[step], costs[scanned[step]], openPrices);
      int column = nearestColumn();
      settled[step] = column;
      settledDistances[step] = distances[column];
      if (rowOf[column] == NONE) {
        return step;
      }
      scanned[step + 1] = rowOf[column];
      offsets[step + 1] = distances[column] - reduced(rowOf[column], column);
      // Infinities take a settled column out of the search without a test in the inner loop.
      distances[column] = Double.POSITIVE_INFINITY;
      openPrices[column] = Double.NEGATIVE_INFINITY;
    }
  }

  private static void relax(double[] distances, double offset, double[] row, double[] prices) {
    for (int j = 0; j < distances.length; j++) {
      distances[j] = Math.min(distances[j], offset + (row[j] - prices[j]));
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
      while (offsets[from] + reduced(scanned[from], column) != settledDistances[step]) {
        from++;
      }
      rowOf[column] = scanned[from];
      columnOf[scanned[from]] = column;
      step = from - 1;
    }
    for (int k = 0; k < lastStep; k++) {
      prices[settled[k]] += settledDistances[k] - settledDistances[lastStep];
    }
  }

  /** Adds up how far each price must fall for no row to prefer another column to its own. */
  private double dualityGap() {
    Arrays.fill(distances, 0);
    double terms = 0;
    for (int row = 0; row < size; row++) {
      terms += Math.abs(reduced(row, columnOf[row]));
      relax(distances, -reduced(row, columnOf[row]), costs[row], prices);
    }
    return Norms.norm(1, distances) + 2 * Math.ulp(1.0) * (terms + Norms.norm(1, prices));
  }

  private double reduced(int row, int column) {
    return costs[row][column] - prices[column];
  }
}
