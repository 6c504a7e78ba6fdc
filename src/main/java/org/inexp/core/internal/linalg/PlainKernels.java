package org.inexp.core.internal.linalg;

/** The kernels in plain Java. They are small, so that the JIT compiles them within one pass. */
public final class PlainKernels implements Kernels {
  @Override
  public void fourProducts(double[] a, int start, double[] x, double[] target, int at) {
    twoProducts(a, start, x, target, at);
    twoProducts(a, start + 2 * x.length, x, target, at + 2);
  }

  /** Each row has four sums, one for each lane of a vector register. */
  private static void twoProducts(double[] a, int first, double[] x, double[] target, int at) {
    int second = first + x.length;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double t0 = 0;
    double t1 = 0;
    double t2 = 0;
    double t3 = 0;
    for (int j = 0; j < (x.length & ~3); j += 4) {
      s0 += a[first + j] * x[j];
      t0 += a[second + j] * x[j];
      s1 += a[first + j + 1] * x[j + 1];
      t1 += a[second + j + 1] * x[j + 1];
      s2 += a[first + j + 2] * x[j + 2];
      t2 += a[second + j + 2] * x[j + 2];
      s3 += a[first + j + 3] * x[j + 3];
      t3 += a[second + j + 3] * x[j + 3];
    }
    target[at] = withTail((s0 + s1) + (s2 + s3), a, first, x);
    target[at + 1] = withTail((t0 + t1) + (t2 + t3), a, second, x);
  }

  /** Adds the up to three products that fill no vector register. */
  public static double withTail(double sum, double[] a, int start, double[] x) {
    for (int j = x.length & ~3; j < x.length; j++) {
      sum += a[start + j] * x[j];
    }
    return sum;
  }

  @Override
  public void addFour(double[] a, int[] starts, double[] weights, double[] target) {
    addFourFrom(0, a, starts, weights, target);
  }

  /** Adds the rows from one column on. */
  public static void addFourFrom(
      int from, double[] a, int[] starts, double[] weights, double[] target) {
    int r0 = starts[0];
    int r1 = starts[1];
    int r2 = starts[2];
    int r3 = starts[3];
    double w0 = weights[0];
    double w1 = weights[1];
    double w2 = weights[2];
    double w3 = weights[3];
    for (int j = from; j < target.length; j++) {
      target[j] = target[j] + w0 * a[r0 + j] + w1 * a[r1 + j] + w2 * a[r2 + j] + w3 * a[r3 + j];
    }
  }

  @Override
  public void addLowerProduct(
      double[][] target, Panel left, Panel right, int depth, int top, int end, int firstColumn) {
    for (int i = top; i < end; i++) {
      for (int k = 0; k < depth; k += 4) {
        addFourMultiples(target[i], left.rows, i, right.rows, k, firstColumn, i + 1);
      }
    }
  }

  /** The JIT vectorises this loop only because all its arrays share one index. */
  static void addFourMultiples(
      double[] target, double[][] left, int i, double[][] right, int k, int from, int to) {
    double w0 = left[k][i];
    double w1 = left[k + 1][i];
    double w2 = left[k + 2][i];
    double w3 = left[k + 3][i];
    double[] r0 = right[k];
    double[] r1 = right[k + 1];
    double[] r2 = right[k + 2];
    double[] r3 = right[k + 3];
    for (int j = from; j < to; j++) {
      target[j] = target[j] + w0 * r0[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j];
    }
  }
}
