package org.inexp.core.internal.qp;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.RowBlocks;

/** A vector that keeps only its nonzeros where they are few, as in most vertices. Immutable. */
final class CompactVector {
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
  static CompactVector of(double[] dense) {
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

  /** Returns the vector with one nonzero. */
  static CompactVector single(int length, int index, double value) {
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
  static double[] combine(List<CompactVector> vectors, double[] weights) {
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

  boolean isSparse() {
    return values.length < length;
  }

  long bytes() {
    return 8L * values.length + 4L * indices.length;
  }

  double get(int index) {
    int place = isSparse() ? Arrays.binarySearch(indices, index) : index;
    return place < 0 ? 0 : values[place];
  }

  double dot(double[] dense) {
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
  double absoluteDot(double[] dense) {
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
  double dot(CompactVector other, double[] otherDense) {
    return isSparse() ? dot(otherDense) : other.dot(values);
  }

  /** Adds a multiple of this vector to the target. */
  void addTo(double[] target, double factor) {
    if (!isSparse()) {
      Vectors.addTo(target, factor, values);
    }
    for (int i = 0; i < indices.length; i++) {
      target[indices[i]] += factor * values[i];
    }
  }

  void addTo(CompensatedSums target, double factor) {
    if (!isSparse()) {
      target.add(factor, values);
    }
    for (int i = 0; i < indices.length; i++) {
      target.add(indices[i], factor, values[i]);
    }
  }

  /** Returns the inner product less a value, right to its own last digit. */
  double preciseDotLess(double[] dense, double value) {
    CompensatedSums sum = new CompensatedSums(1);
    for (int i = 0; i < values.length; i++) {
      sum.add(0, values[i], dense[isSparse() ? indices[i] : i]);
    }
    return sum.less(0, value);
  }

  CompactVector times(double factor) {
    return new CompactVector(length, indices, Vectors.scaled(factor, values));
  }

  /** Returns all entries, in an array that must not be changed. */
  double[] dense() {
    if (!isSparse()) {
      return values;
    }
    double[] dense = new double[length];
    addTo(dense, 1);
    return dense;
  }

  boolean sameAs(CompactVector other) {
    return Arrays.equals(indices, other.indices) && Arrays.equals(values, other.values);
  }
}
