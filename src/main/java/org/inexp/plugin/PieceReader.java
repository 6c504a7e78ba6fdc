package org.inexp.plugin;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.Piece;

/**
 * Calls a {@code subgradient} and reads its pieces. The bridge writes all of them into one array,
 * since each look from Java into an object is slow. {@link org.inexp.plugin.given.Returned#piece}
 * has the layout.
 */
final class PieceReader {
  private static final int NO_LIST = -1;

  private final NumberBuffer numbers = new NumberBuffer();
  private int filled;
  private boolean sawStrangePrimal;

  /** The argument is x, or its shared copy. */
  List<Piece> read(PluginFunction function, double[] x, Object argument, double allowed) {
    // The bridge writes no zeros. A call that fails may have left anything, anywhere.
    Arrays.fill(numbers.array(), 0, Math.min(filled, numbers.array().length), 0);
    filled = Integer.MAX_VALUE;
    filled =
        (int)
            function.through("pieces", argument, allowed, x.length, numbers.array(), numbers.grow);
    List<Piece> pieces = new ArrayList<>(1);
    sawStrangePrimal = false;
    DoubleBuffer answer = DoubleBuffer.wrap(numbers.array(), 0, filled);
    while (answer.hasRemaining()) {
      sawStrangePrimal |= answer.get(answer.position() + 2) == NO_LIST;
      pieces.add(function.returnedFor(x).piece(answer));
    }
    return pieces;
  }

  /** Tells whether the last answer had a primal that is no list of numbers, and was left out. */
  boolean sawStrangePrimal() {
    return sawStrangePrimal;
  }
}
