package org.inexp.input.part;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vector as a user wrote it, which may be one number for every entry.
 *
 * @param entries null for a constant vector
 */
public record Vector(double @Nullable [] entries, double constant) {
  static Vector of(double[] entries) {
    return new Vector(entries, 0);
  }

  public static Vector constant(double value) {
    return new Vector(null, value);
  }

  /** Returns the entries, whose number has been checked against {@code length}. */
  public double[] ofLength(int length) {
    if (entries != null) {
      return entries;
    }
    double[] filled = new double[length];
    Arrays.fill(filled, constant);
    return filled;
  }
}
