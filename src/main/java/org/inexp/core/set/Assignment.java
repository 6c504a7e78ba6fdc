package org.inexp.core.set;

import java.util.Arrays;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;

/**
 * The least-cost permutation, by shortest augmenting paths with a price on each column. The prices
 * are kept between calls: when the costs have changed little, most rows are matched at once and the
 * remaining paths are short.
 */
final class Assignment implements LinearOracle {
  private static final int NONE = -1;

  private final int size;
  private final double[] prices;
  private final int[] columnOf;
  private final int[] rowOf;
  private final double[] distances;
  private final int[] reachedFrom;
  private final double[] openPrices;
  private final int[] settled;
  private final double[] settledDistances;
  private double[] costs = new double[0];
  private double lastSpread;

  Assignment(int size) {
    this.size = size;
    prices = new double[size];
    columnOf = new int[size];
    rowOf = new int[size];
    distances = new double[size];
    reachedFrom = new int[size];
    openPrices = new double[size];
    settled = new int[size];
    settledDistances = new double[size];
  }

  @Override
  public Vertex minimize(double[] c) {
    costs = c;
    choosePrices();
    Arrays.fill(rowOf, NONE);
    for (int row = 0; row < size; row++) {
      int column = cheapestColumn(row);
      columnOf[row] = rowOf[column] == NONE ? column : NONE;
      if (columnOf[row] != NONE) {
        rowOf[column] = row;
      }
    }
    for (int row = 0; row < size; row++) {
      if (columnOf[row] == NONE) {
        augment(row);
      }
    }
    double[] z = new double[size * size];
    double gap = 0;
    for (int row = 0; row < size; row++) {
      z[row * size + columnOf[row]] = 1;
      gap += reduced(row, columnOf[row]) - reduced(row, cheapestColumn(row));
    }
    return new Vertex(z, gap + size * Math.ulp(1.0) * Vectors.maxAbs(prices));
  }

  /** Old prices are of no use, and would cost accuracy, once the costs have changed their scale. */
  private void choosePrices() {
    double[] minima = Arrays.copyOf(costs, size);
    for (int row = 1; row < size; row++) {
      lowerTo(minima, row * size);
    }
    double spread = Vectors.maxAbs(minima);
    if (spread > 2 * lastSpread
        || Vectors.maxAbs(prices) > 100 * spread
        || spread < lastSpread / 2) {
      System.arraycopy(minima, 0, prices, 0, size);
    }
    lastSpread = spread;
  }

  private void lowerTo(double[] minima, int start) {
    for (int j = 0; j < minima.length; j++) {
      if (costs[start + j] < minima[j]) {
        minima[j] = costs[start + j];
      }
    }
  }

  private double reduced(int row, int column) {
    return costs[row * size + column] - prices[column];
  }

  private int cheapestColumn(int row) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < size; j++) {
      double cost = reduced(row, j);
      if (cost <= least && (cost < least || rowOf[j] == NONE)) {
        least = cost;
        best = j;
      }
    }
    return best;
  }

  /** Dijkstra's method from a free row to a free column, then the flip of that path. */
  private void augment(int freeRow) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    System.arraycopy(prices, 0, openPrices, 0, size);
    int count = 0;
    int column = relax(freeRow, 0);
    while (rowOf[column] != NONE) {
      double distance = distances[column];
      settled[count] = column;
      settledDistances[count++] = distance;
      // Infinities take a settled column out of the search without a test in the inner loop.
      distances[column] = Double.POSITIVE_INFINITY;
      openPrices[column] = Double.NEGATIVE_INFINITY;
      column = relax(rowOf[column], distance - reduced(rowOf[column], column));
    }
    for (int k = 0; k < count; k++) {
      prices[settled[k]] += settledDistances[k] - distances[column];
    }
    while (column != NONE) {
      int row = reachedFrom[column];
      int released = columnOf[row];
      rowOf[column] = row;
      columnOf[row] = column;
      column = released;
    }
  }

  /** Extends the search through a row, and returns the nearest open column, a free one on ties. */
  private int relax(int row, double offset) {
    int start = row * size;
    int nearest = NONE;
    double least = Double.MAX_VALUE;
    for (int j = 0; j < size; j++) {
      double distance = distances[j];
      double through = offset + (costs[start + j] - openPrices[j]);
      if (through < distance) {
        distance = through;
        distances[j] = through;
        reachedFrom[j] = row;
      }
      if (distance <= least && (distance < least || rowOf[j] == NONE)) {
        least = distance;
        nearest = j;
      }
    }
    return nearest;
  }
}
