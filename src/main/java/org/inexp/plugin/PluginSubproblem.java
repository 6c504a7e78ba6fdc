package org.inexp.plugin;

import java.util.List;
import java.util.function.Consumer;
import org.inexp.core.Estimate;
import org.inexp.core.Piece;
import org.inexp.core.Subproblem;

/** A pair of {@code objective} and {@code subgradient}: a plugin's own, or those of one term. */
final class PluginSubproblem implements Subproblem {
  private static final int UNKNOWN = -1;

  private final PluginValue value;
  private final PluginFunction slope;
  private final PieceReader reader;
  private final SharedPoint.Seat seat;
  private final Consumer<SourceException> onStrangePrimal;
  private int primalLength = UNKNOWN;
  private boolean hasStrangePrimal;

  /** {@code onStrangePrimal} hears, once, of a {@code primal} that is no list of numbers. */
  PluginSubproblem(
      PluginValue value,
      PluginFunction slope,
      PieceReader reader,
      SharedPoint.Seat seat,
      Consumer<SourceException> onStrangePrimal) {
    this.value = value;
    this.slope = slope;
    this.reader = reader;
    this.seat = seat;
    this.onStrangePrimal = onStrangePrimal;
  }

  @Override
  public Estimate estimate(double[] x, double tolerance) {
    Estimate estimate = value.estimate(x, seat.argument(x), tolerance);
    seat.leave();
    return estimate;
  }

  @Override
  public List<Piece> pieces(double[] x, double epsilon) {
    List<Piece> pieces = reader.read(slope, x, seat.argument(x), epsilon);
    seat.leave();
    if (reader.sawStrangePrimal() && !hasStrangePrimal) {
      onStrangePrimal.accept(slope.fault("returned a primal that is no flat list of numbers."));
      hasStrangePrimal = true;
    }
    for (Piece piece : pieces) {
      checkPrimal(piece.primal().length);
      if (piece.indices() != null) {
        seat.beginSharing();
      }
    }
    return pieces;
  }

  private void checkPrimal(int length) {
    if (primalLength != UNKNOWN && length != primalLength) {
      throw slope.fault(
          "returned %s after %s. The solver averages them, so give every cut a primal of one length."
              .formatted(describePrimal(length), describePrimal(primalLength)));
    }
    primalLength = length;
  }

  private static String describePrimal(int length) {
    return length == 0 ? "no primal" : "a primal of length " + length;
  }
}
