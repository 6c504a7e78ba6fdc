package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a unit for each variable in which slopes and rows have entries of like size. */
public final class Units {
  private static final int BALANCING_ROUNDS = 8;

  /** No unit is a smaller share of the largest, lest its square underflow. */
  private static final double LEAST_UNIT = 1e-60;

  private Units() {}

  /**
   * Fills in the sizes that are 0, so that the rows' entries are balanced: the geometric mean of
   * those in each such column comes near that of their rows.
   *
   * @param known how large the slopes are along each variable, or 0
   */
  public static double[] completed(double[] known, List<DataMatrix> matrices) {
    if (Arrays.stream(known).allMatch(size -> size > 0)) {
      return known;
    }
    double[] logs = Arrays.stream(known).map(Math::log).toArray();
    double typical = Arrays.stream(logs).filter(Double::isFinite).average().orElse(0);
    Arrays.setAll(logs, j -> known[j] > 0 ? logs[j] : typical);
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      double[] sums = new double[known.length];
      int[] counts = new int[known.length];
      for (DataMatrix a : matrices) {
        double[] ofRows = rowLogs(a, logs);
        a.forEachNonzero(
            (i, j, entry) -> {
              if (!Double.isNaN(ofRows[i])) {
                sums[j] += log(entry) - ofRows[i];
                counts[j]++;
              }
            });
      }
      Arrays.setAll(logs, j -> known[j] > 0 || counts[j] == 0 ? logs[j] : sums[j] / counts[j]);
    }
    return Arrays.stream(logs).map(Math::exp).toArray();
  }

  /** A row of one entry says nothing of its variable, and gets NaN. */
  private static double[] rowLogs(DataMatrix a, double[] ofColumns) {
    double[] sums = new double[a.rows()];
    int[] counts = new int[a.rows()];
    a.forEachNonzero(
        (i, j, entry) -> {
          sums[i] += log(entry) - ofColumns[j];
          counts[i]++;
        });
    Arrays.setAll(sums, i -> counts[i] > 1 ? sums[i] / counts[i] : Double.NaN);
    return sums;
  }

  /** The exponent is near enough, and much quicker. */
  private static double log(double entry) {
    return (Math.getExponent(entry) + 0.5) * Math.log(2);
  }

  /** Returns the units in which these sizes are equal, with the largest made 1. */
  public static double[] ofSizes(double[] sizes) {
    double least = Arrays.stream(sizes).min().orElseThrow();
    return Arrays.stream(sizes).map(size -> Math.max(LEAST_UNIT, least / size)).toArray();
  }

  /** Returns the ratio of the largest to the least of some units, less so many of the largest. */
  public static double spreadWithout(int ignored, double[] units) {
    return Selection.select(units.clone(), units.length - 1 - ignored)
        / Arrays.stream(units).min().orElseThrow();
  }

  /**
   * Returns the ratio of the largest to the least of some units, each measured by a metric's own.
   */
  public static double spread(double[] units, Metric metric) {
    DoubleSummaryStatistics ratios =
        IntStream.range(0, units.length)
            .mapToDouble(j -> units[j] / metric.unit(j))
            .summaryStatistics();
    return ratios.getMax() / ratios.getMin();
  }
}
