package org.inexp.core.internal.saddle;

import org.inexp.core.internal.linalg.CompensatedSums;

/**
 * A slope that is summed to twice the digits.
 *
 * @param terms for each entry, the sum of the magnitudes that went into it
 */
public record Slope(CompensatedSums sums, double[] terms) {
  public static Slope zero(int length) {
    return new Slope(new CompensatedSums(length), new double[length]);
  }

  /** Adds a·b to one entry. */
  public void add(int index, double a, double b) {
    sums.add(index, a, b);
    terms[index] += Math.abs(a * b);
  }
}
