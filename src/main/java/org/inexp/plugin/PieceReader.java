package org.inexp.plugin;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;

/**
 * Calls a {@code subgradient} and reads its pieces. The bridge writes all of them into one array,
 * since each look from Java into an object is slow. {@link org.inexp.plugin.given.Returned#piece}
 * has the layout.
 */
final class PieceReader {
  private static final int NO_LIST = -1;
  private static final int SIZE_LIMIT = 200_000_000;

  private double[] numbers = new double[0];
  private boolean sawStrangePrimal;
  private final ProxyExecutable grow = arguments -> grow(arguments[0].asDouble());

  /** The argument is x, or its shared copy. */
  List<Piece> read(PluginFunction function, double[] x, Object argument, double allowed) {
    double filled = function.through("pieces", argument, allowed, x.length, numbers, grow);
    List<Piece> pieces = new ArrayList<>(1);
    sawStrangePrimal = false;
    DoubleBuffer answer = DoubleBuffer.wrap(numbers, 0, (int) filled);
    while (answer.hasRemaining()) {
      sawStrangePrimal |= numbers[answer.position() + 2] == NO_LIST;
      pieces.add(function.returnedFor(x).piece(answer));
    }
    return pieces;
  }

  /** Tells whether the last answer had a primal that is no list of numbers, and was left out. */
  boolean sawStrangePrimal() {
    return sawStrangePrimal;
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
