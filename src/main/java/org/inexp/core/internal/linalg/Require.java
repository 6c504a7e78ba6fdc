package org.inexp.core.internal.linalg;

import java.math.BigDecimal;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Show;

/** Checks of a factory's arguments. Each failure names the argument as a problem file does. */
public final class Require {
  /** The longest array that every JVM can make. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Require() {}

  /** Fails with "name is value; it must be rule." unless the rule holds. */
  public static void that(boolean holds, String name, double value, String rule) {
    if (!holds) {
      throw new ProblemException(name + " is " + text(value) + "; it must be " + rule + ".");
    }
  }

  public static void positive(String name, int value) {
    that(value >= 1, name, value, "at least 1");
  }

  public static void nonnegative(String name, double value) {
    that(value >= 0 && Double.isFinite(value), name, value, "a finite number, 0 or more");
  }

  public static void exponent(double p) {
    that(p >= 1, "p", p, "at least 1, or \"inf\": a smaller p is not convex");
  }

  /** Checks that a matrix variable of this shape fits in a vector. */
  public static void shape(int rows, int columns) {
    positive("rows", rows);
    positive("columns", columns);
    if ((long) rows * columns > LONGEST_ARRAY) {
      throw new ProblemException(
          "A matrix of " + rows + " × " + columns + " variables is too large; use a smaller one.");
    }
  }

  /** Returns a copy of the vector, all of whose entries must be finite. */
  public static double[] finite(String name, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      if (!Double.isFinite(vector[i])) {
        that(false, "Entry " + (i + 1) + " of " + name, vector[i], "a finite number");
      }
    }
    return vector.clone();
  }

  /** Checks the form of an oracle's answer, which is sign times what the function returned. */
  public static void answer(String function, int sign, double[] vector, int dimension) {
    if (vector.length != dimension) {
      throw Show.fault(
          "%s returned %s numbers, but it must return %s, one for each variable.",
          function, vector.length, dimension);
    }
    for (int i = 0; i < vector.length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw Show.fault(
            "%s returned %s in entry %s. Every entry must be finite.",
            function, sign * vector[i], i + 1);
      }
    }
  }

  /** Checks a vector's length against a count, as in "b has 5 entries, but A has 2 rows". */
  public static void length(String name, int length, String owner, int count, String unit) {
    if (length != count) {
      throw Show.fault(
          "%s has %s %s, but %s has %s %s; they must match.",
          name, length, length == 1 ? "entry" : "entries", owner, count, unit);
    }
  }

  /** Writes a number as a user would: 3 for 3.0. */
  public static String text(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
