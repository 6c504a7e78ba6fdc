package org.inexp.core.internal.bundle;

import java.util.AbstractList;
import java.util.List;
import org.inexp.core.internal.qp.Row;

/**
 * What the cuts so far show of one function.
 *
 * @param slopes theirs, the latest last
 * @param multiplier their total weight in the last step
 */
record Evidence(List<double[]> slopes, double multiplier) {
  static final Evidence NONE = new Evidence(List.of(), 0);

  /** A sparse slope is expanded only when it is asked for. */
  static Evidence of(List<? extends Row> cuts) {
    List<double[]> slopes =
        new AbstractList<>() {
          @Override
          public double[] get(int index) {
            return cuts.get(index).slope();
          }

          @Override
          public int size() {
            return cuts.size();
          }
        };
    return new Evidence(slopes, cuts.stream().mapToDouble(Row::weight).sum());
  }
}
