package org.inexp.plugin;

import java.util.List;
import java.util.function.Consumer;
import org.inexp.core.Estimate;
import org.inexp.core.Piece;
import org.inexp.core.Subproblem;
import org.inexp.plugin.given.PrimalLength;

/** A pair of {@code objective} and {@code subgradient}: a plugin's own, or those of one term. */
final class PluginSubproblem implements Subproblem {
  private final PluginValue value;
  private final PluginFunction slope;
  private final PieceReader reader;
  private final SharedPoint.Seat seat;
  private final Consumer<SourceException> onStrangePrimal;
  private final PrimalLength primalLength = new PrimalLength();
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
    Estimate estimate = value.estimate(x, seat.forValue(x), tolerance);
    seat.leave();
    return estimate;
  }

  @Override
  public List<Piece> pieces(double[] x, double epsilon) {
    List<Piece> pieces = reader.read(slope, x, seat.forCuts(x), epsilon);
    seat.leave();
    if (reader.sawStrangePrimal() && !hasStrangePrimal) {
      onStrangePrimal.accept(slope.fault("returned a primal that is no flat list of numbers."));
      hasStrangePrimal = true;
    }
    for (Piece piece : pieces) {
      primalLength.check(piece, slope::fault);
      if (piece.indices() != null) {
        seat.beginSharing();
      }
    }
    return pieces;
  }
}
