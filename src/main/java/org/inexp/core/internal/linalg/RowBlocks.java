package org.inexp.core.internal.linalg;

import java.util.List;
import org.inexp.core.internal.Vectors;

/**
 * Products with a matrix whose rows are arrays of their own. Taking four rows at a time shares the
 * loads and stores of the vector between them.
 */
public final class RowBlocks {
  private RowBlocks() {}

  /** Adds the weighted rows to the first entries of the target. Zero weights cost nothing. */
  public static void addRows(double[] target, int length, List<double[]> rows, double[] weights) {
    int[] waiting = new int[4];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      waiting[count] = i;
      count += weights[i] == 0 ? 0 : 1;
      if (count == 4) {
        addFour(
            target,
            0,
            length,
            weights[waiting[0]],
            rows.get(waiting[0]),
            weights[waiting[1]],
            rows.get(waiting[1]),
            weights[waiting[2]],
            rows.get(waiting[2]),
            weights[waiting[3]],
            rows.get(waiting[3]));
        count = 0;
      }
    }
    for (int k = 0; k < count; k++) {
      Vectors.addTo(target, weights[waiting[k]], rows.get(waiting[k]), 0, length);
    }
  }

  /** Adds four weighted rows to the target, over a range of their entries. */
  public static void addFour(
      double[] target,
      int from,
      int to,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      double wd,
      double[] d) {
    for (int j = from; j < to; j++) {
      target[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
    }
  }

  /** Returns each row's inner product with v, over a range of their entries. */
  public static double[] products(List<double[]> rows, double[] v, int from, int to) {
    double[] products = new double[rows.size()];
    int i = 0;
    for (; i + 4 <= products.length; i += 4) {
      fourProducts(
          v, from, to, rows.get(i), rows.get(i + 1), rows.get(i + 2), rows.get(i + 3), products, i);
    }
    for (; i < products.length; i++) {
      products[i] = Vectors.dot(rows.get(i), from, v, from, to - from);
    }
    return products;
  }

  /** Writes the inner products of four rows with v, over a range of their entries. */
  public static void fourProducts(
      double[] v,
      int from,
      int to,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] target,
      int at) {
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int j = from; j < to; j++) {
      double entry = v[j];
      sa += a[j] * entry;
      sb += b[j] * entry;
      sc += c[j] * entry;
      sd += d[j] * entry;
    }
    target[at] = sa;
    target[at + 1] = sb;
    target[at + 2] = sc;
    target[at + 3] = sd;
  }
}
