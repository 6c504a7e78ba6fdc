package org.inexp.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Numeral;

/**
 * Calls a {@code subgradient} and reads its pieces. The bridge writes all of them into one array,
 * since each look from Java into an object is slow. A piece is its ε, the number of its indices and
 * the length of its primal; then the indices, the values and the primal.
 */
final class PieceReader {
  private static final int DENSE = -1;
  private static final int NO_LIST = -1;
  private static final int SIZE_LIMIT = 200_000_000;

  private double[] numbers = new double[0];
  private int position;
  private boolean sawStrangePrimal;
  private final ProxyExecutable grow = arguments -> grow(arguments[0].asDouble());

  /** The argument is x, or its shared copy. */
  List<Piece> read(PluginFunction function, double[] x, Object argument, double allowed) {
    double filled = function.through("pieces", argument, allowed, x.length, numbers, grow);
    List<Piece> pieces = new ArrayList<>(1);
    position = 0;
    sawStrangePrimal = false;
    while (position < filled) {
      double epsilon = numbers[position++];
      int count = (int) numbers[position++];
      int primalLength = (int) numbers[position++];
      int[] indices = count == DENSE ? null : indices(function, count, x.length);
      double[] values = take(count == DENSE ? x.length : count);
      double[] primal = take(Math.max(0, primalLength));
      sawStrangePrimal |= primalLength == NO_LIST;
      pieces.add(
          new Piece(
              indices,
              function.finite(values, count == DENSE ? "" : " of values", x),
              epsilon,
              function.finite(primal, " of primal", x)));
    }
    return pieces;
  }

  /** Tells whether the last answer had a primal that is no list of numbers, and was left out. */
  boolean sawStrangePrimal() {
    return sawStrangePrimal;
  }

  private double[] take(int length) {
    position += length;
    return Arrays.copyOfRange(numbers, position - length, position);
  }

  private int[] indices(PluginFunction function, int count, int dimension) {
    int[] indices = new int[count];
    for (int k = 0; k < count; k++) {
      double index = numbers[position++];
      if (!(index >= 0 && index < dimension && index == Math.rint(index))) {
        throw function.fault(
            "returned %s as indices[%s]; an index must be a whole number from 0 to %s."
                .formatted(Numeral.of(index), k, dimension - 1));
      }
      indices[k] = (int) index;
    }
    return indices;
  }

  private double[] grow(double size) {
    if (size > SIZE_LIMIT) {
      throw new ProblemException(
          "A subgradient's answer has over " + SIZE_LIMIT + " numbers. Return fewer cuts.");
    }
    numbers = Arrays.copyOf(numbers, (int) Math.max(size, 1.5 * numbers.length));
    return numbers;
  }
}
