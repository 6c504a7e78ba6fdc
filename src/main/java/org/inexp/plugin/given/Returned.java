package org.inexp.plugin.given;

import java.nio.DoubleBuffer;
import java.util.function.Function;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Numeral;

/**
 * Checks the numbers that one of the user's functions has returned for an argument.
 *
 * @param fault makes the fault from a complaint, which is worded to follow the function's name
 */
public record Returned(double[] argument, Function<String, ProblemException> fault) {
  private static final int DENSE = -1;
  private static final int SHOWN_ENTRIES = 6;

  public double finite(double value) {
    if (!Double.isFinite(value)) {
      throw fault.apply(
          "returned " + value + " at " + brief() + "; it must return a finite number.");
    }
    return value;
  }

  public double[] finite(double[] vector) {
    return finite(vector, "");
  }

  private double[] finite(double[] vector, String part) {
    for (int i = 0; i < vector.length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw fault.apply(
            "returned %s at index %s%s for %s; every entry must be finite."
                .formatted(vector[i], i, part, brief()));
      }
    }
    return vector;
  }

  /**
   * Reads the next piece: its ε, the number of its indices (−1 if it is dense) and the length of
   * its primal; then the indices, the values and the primal.
   */
  public Piece piece(DoubleBuffer numbers) {
    double[] head = take(numbers, 3);
    boolean dense = head[1] == DENSE;
    int[] indices = dense ? null : indices(take(numbers, head[1]));
    double[] values = take(numbers, dense ? argument.length : head[1]);
    double[] primal = take(numbers, Math.max(0, head[2]));
    return new Piece(
        indices, finite(values, dense ? "" : " of values"), head[0], finite(primal, " of primal"));
  }

  /** Reads the next so many numbers. */
  public double[] take(DoubleBuffer numbers, double count) {
    if (count != (int) count || count < 0 || count > numbers.remaining()) {
      throw fault.apply(
          "returned %s numbers where %s were due."
              .formatted(numbers.remaining(), Numeral.of(count)));
    }
    double[] taken = new double[(int) count];
    numbers.get(taken);
    return taken;
  }

  private int[] indices(double[] given) {
    int[] indices = new int[given.length];
    for (int k = 0; k < given.length; k++) {
      indices[k] = (int) given[k];
      if (indices[k] != given[k] || indices[k] < 0 || indices[k] >= argument.length) {
        throw fault.apply(
            "returned %s as indices[%s]; an index must be a whole number from 0 to %s."
                .formatted(Numeral.of(given[k]), k, argument.length - 1));
      }
    }
    return indices;
  }

  private String brief() {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < Math.min(argument.length, SHOWN_ENTRIES); i++) {
      text.append(i == 0 ? "" : ", ").append(Numeral.of(argument[i]));
    }
    return text.append(argument.length > SHOWN_ENTRIES ? ", …]" : "]").toString();
  }
}
