package org.inexp.plugin.given;

import java.util.function.Function;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;

/** Holds the primal vectors of one {@code subgradient} to the length of its first. */
public final class PrimalLength {
  private static final int UNKNOWN = -1;

  private int known = UNKNOWN;

  /** The complaint is worded to follow the function's name. */
  public void check(Piece piece, Function<String, ProblemException> fault) {
    int length = piece.primal().length;
    if (known != UNKNOWN && length != known) {
      throw fault.apply(
          "returned %s after %s. The solver averages them, so give every cut a primal of one length."
              .formatted(describe(length), describe(known)));
    }
    known = length;
  }

  private static String describe(int length) {
    return length == 0 ? "no primal" : "a primal of length " + length;
  }
}
