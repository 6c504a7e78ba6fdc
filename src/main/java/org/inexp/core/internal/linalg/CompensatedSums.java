package org.inexp.core.internal.linalg;

/**
 * A vector of sums of products, each kept to twice a double's digits (Ogita, Rump and Oishi, 2005).
 * What is left after large terms cancel is then right to its own last digit, sign included.
 */
public final class CompensatedSums {
  /** Veltkamp's splitting factor. Math.fma would be very slow on a processor without FMA. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** The relative accuracy of a correction, which is computed in plain doubles. */
  private static final double CORRECTION_ACCURACY = 1e-10;

  private final double[] high;
  private final double[] low;

  public CompensatedSums(int length) {
    high = new double[length];
    low = new double[length];
  }

  /** Returns sums that start at these values. */
  public static CompensatedSums of(double[] values) {
    CompensatedSums sums = new CompensatedSums(values.length);
    System.arraycopy(values, 0, sums.high, 0, values.length);
    return sums;
  }

  public CompensatedSums copy() {
    CompensatedSums copy = of(high);
    System.arraycopy(low, 0, copy.low, 0, low.length);
    return copy;
  }

  /** Adds a·b to one sum. */
  public void add(int index, double a, double b) {
    double product = a * b;
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double error = ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    double before = high[index];
    double sum = before + product;
    double added = sum - before;
    low[index] += ((before - (sum - added)) + (product - added)) + error;
    high[index] = sum;
  }

  /** Adds a times one of the other sums, with all its digits. */
  public void add(int index, double a, CompensatedSums other, int otherIndex) {
    add(index, a, other.high[otherIndex]);
    add(index, a, other.low[otherIndex]);
  }

  /** Adds factor·vector. */
  public void add(double factor, double[] vector) {
    for (int i = 0; i < high.length; i++) {
      add(i, factor, vector[i]);
    }
  }

  /** Adds other sums to the first ones, with all their digits. */
  void add(CompensatedSums other) {
    for (int i = 0; i < other.high.length; i++) {
      add(i, 1, other.high[i]);
      low[i] += other.low[i];
    }
  }

  /** Adds a correction, and zeroes a sum that it cancels to within its own accuracy. */
  public void correct(int index, double correction) {
    add(index, correction, 1);
    if (Math.abs(get(index)) <= CORRECTION_ACCURACY * Math.abs(correction)) {
      clear(index);
    }
  }

  public void clear(int index) {
    high[index] = 0;
    low[index] = 0;
  }

  /** Returns one sum, rounded. Close to overflow, where splitting fails, it is the plain sum. */
  public double get(int index) {
    return Double.isFinite(low[index]) ? high[index] + low[index] : high[index];
  }

  /** Returns one sum minus a value, accurately even where the two nearly cancel. */
  public double less(int index, double value) {
    return (high[index] - value) + (Double.isFinite(low[index]) ? low[index] : 0);
  }

  /** Returns the inner product with a vector, right to its own last digit. */
  public double dot(double[] vector) {
    CompensatedSums product = new CompensatedSums(1);
    for (int i = 0; i < vector.length; i++) {
      product.add(0, vector[i], this, i);
    }
    return product.get(0);
  }

  public double[] rounded() {
    double[] sums = new double[high.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = get(i);
    }
    return sums;
  }

  private static double upperHalf(double value) {
    double spread = SPLITTER * value;
    return spread - (spread - value);
  }
}
