package org.inexp.core.internal.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Order statistics in linear time. */
public final class Selection {
  private Selection() {}

  /** Returns the index of the first least entry. */
  public static int indexOfMin(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Returns the index of the first entry of largest magnitude. */
  public static int indexOfMaxAbs(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (Math.abs(values[i]) > Math.abs(values[best])) {
        best = i;
      }
    }
    return best;
  }

  /**
   * Returns the indices of the few largest of so many values, largest first. Ties go to the earlier
   * one, and a NaN beats every number.
   */
  public static int[] indicesOfLargest(int length, IntToDoubleFunction values, int few) {
    int[] indices = new int[Math.min(few, length)];
    double[] largest = new double[indices.length];
    for (int i = 0; i < length; i++) {
      double value = values.applyAsDouble(i);
      int place = Math.min(i, indices.length);
      while (place > 0 && Double.compare(value, largest[place - 1]) > 0) {
        place--;
      }
      if (place < indices.length) {
        System.arraycopy(indices, place, indices, place + 1, indices.length - place - 1);
        System.arraycopy(largest, place, largest, place + 1, indices.length - place - 1);
        indices[place] = i;
        largest[place] = value;
      }
    }
    return indices;
  }

  /** Returns the entry that sorting would put at the rank, counted from 0. Reorders the values. */
  public static double select(double[] values, int rank) {
    int low = 0;
    int high = values.length - 1;
    // Sorting takes over on a short range, or after so many rounds that the pivots must be poor.
    for (int round = 0; high - low > 16 && round < 64; round++) {
      int split = partition(values, low, high);
      if (rank <= split) {
        high = split;
      } else {
        low = split + 1;
      }
    }
    Arrays.sort(values, low, high + 1);
    return values[rank];
  }

  /** Hoare's partition: nothing up to the returned index exceeds anything after it. */
  private static int partition(double[] values, int low, int high) {
    double a = values[low];
    double b = values[(low + high) >>> 1];
    double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[high]));
    int i = low - 1;
    int j = high + 1;
    while (true) {
      do {
        i++;
      } while (values[i] < pivot);
      do {
        j--;
      } while (values[j] > pivot);
      if (i >= j) {
        return j;
      }
      double swapped = values[i];
      values[i] = values[j];
      values[j] = swapped;
    }
  }
}
