package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Vectors;

/** A vector that keeps only its nonzeros where they are few, as in most vertices. Immutable. */
public final class CompactVector {
  private static final int[] DENSE = new int[0];

  private final int length;
  private final int[] indices;
  private final double[] values;

  private CompactVector(int length, int[] indices, double[] values) {
    this.length = length;
    this.indices = indices;
    this.values = values;
  }

  /** Wraps or compresses an array that nobody will change. */
  public static CompactVector of(double[] dense) {
    int[] indices = new int[16];
    int count = 0;
    for (int i = nextNonzero(dense, 0); i < dense.length; i = nextNonzero(dense, i + 1)) {
      if (4L * (count + 1) > dense.length) {
        return new CompactVector(dense.length, DENSE, dense);
      }
      indices = count < indices.length ? indices : Arrays.copyOf(indices, 2 * count);
      indices[count++] = i;
    }
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = dense[indices[k]];
    }
    return new CompactVector(dense.length, Arrays.copyOf(indices, count), values);
  }

  /** Wraps such an array without looking for zeros. */
  public static CompactVector wrap(double[] dense) {
    return new CompactVector(dense.length, DENSE, dense);
  }

  /** Copies entries whose indices are in range, in any order. Those of one index add up. */
  public static CompactVector of(int length, int[] indices, double[] values) {
    long[] order = new long[indices.length];
    Arrays.setAll(order, k -> (long) indices[k] << Integer.SIZE | k);
    Arrays.sort(order);
    int[] places = new int[order.length];
    double[] sums = new double[order.length];
    int count = 0;
    for (long entry : order) {
      int index = indices[(int) entry];
      if (count == 0 || places[count - 1] != index) {
        places[count++] = index;
      }
      sums[count - 1] += values[(int) entry];
    }
    return new CompactVector(
        length, count == length ? DENSE : Arrays.copyOf(places, count), Arrays.copyOf(sums, count));
  }

  /** Returns the vector with one nonzero. */
  public static CompactVector single(int length, int index, double value) {
    return new CompactVector(length, length == 1 ? DENSE : new int[] {index}, new double[] {value});
  }

  private static int nextNonzero(double[] dense, int from) {
    for (int i = from; i < dense.length; i++) {
      if (dense[i] != 0) {
        return i;
      }
    }
    return dense.length;
  }

  /** Returns the weighted sum of one or more vectors. */
  public static double[] combine(List<CompactVector> vectors, double[] weights) {
    double[] sum = new double[vectors.get(0).length];
    double[] denseWeights = weights.clone();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0 && vectors.get(i).isSparse()) {
        vectors.get(i).addTo(sum, weights[i]);
        denseWeights[i] = 0;
      }
    }
    RowBlocks.addRows(
        sum, sum.length, vectors.stream().map(vector -> vector.values).toList(), denseWeights);
    return sum;
  }

  public int length() {
    return length;
  }

  /** Returns the entries that it keeps, in an array that must not be changed. */
  public double[] values() {
    return values;
  }

  /** Returns where one of those stands. */
  public int index(int entry) {
    return isSparse() ? indices[entry] : entry;
  }

  public boolean isSparse() {
    return values.length < length;
  }

  public long bytes() {
    return 8L * values.length + 4L * indices.length;
  }

  public double get(int index) {
    int place = isSparse() ? Arrays.binarySearch(indices, index) : index;
    return place < 0 ? 0 : values[place];
  }

  public double dot(double[] dense) {
    if (!isSparse()) {
      return Vectors.dot(values, dense);
    }
    double sum = 0;
    for (int i = 0; i < indices.length; i++) {
      sum += values[i] * dense[indices[i]];
    }
    return sum;
  }

  /** Returns the magnitude of the terms of {@link #dot}. */
  public double absoluteDot(double[] dense) {
    if (!isSparse()) {
      return Vectors.absoluteDot(values, dense);
    }
    double sum = 0;
    for (int i = 0; i < indices.length; i++) {
      sum += Math.abs(values[i] * dense[indices[i]]);
    }
    return sum;
  }

  /** Returns the inner product with a vector that is at hand in both forms, through the sparser. */
  public double dot(CompactVector other, double[] otherDense) {
    return isSparse() ? dot(otherDense) : other.dot(values);
  }

  /** Adds a multiple of this vector to the target. */
  public void addTo(double[] target, double factor) {
    if (!isSparse()) {
      Vectors.addTo(target, factor, values);
    }
    for (int i = 0; i < indices.length; i++) {
      target[indices[i]] += factor * values[i];
    }
  }

  public void addTo(CompensatedSums target, double factor) {
    if (!isSparse()) {
      target.add(factor, values);
    }
    for (int i = 0; i < indices.length; i++) {
      target.add(indices[i], factor, values[i]);
    }
  }

  /** Returns the inner product less a value, right to its own last digit. */
  public double preciseDotLess(double[] dense, double value) {
    CompensatedSums sum = new CompensatedSums(1);
    for (int i = 0; i < values.length; i++) {
      sum.add(0, values[i], dense[index(i)]);
    }
    return sum.less(0, value);
  }

  public CompactVector times(double factor) {
    return new CompactVector(length, indices, Vectors.scaled(factor, values));
  }

  /** Returns all entries, in an array that must not be changed. */
  public double[] dense() {
    if (!isSparse()) {
      return values;
    }
    double[] dense = new double[length];
    addTo(dense, 1);
    return dense;
  }

  public int contentHash() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }

  public boolean sameAs(CompactVector other) {
    return Arrays.equals(indices, other.indices) && Arrays.equals(values, other.values);
  }
}
