package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.linalg.CompactVector;
import org.inexp.core.internal.linalg.Require;

/** A user's subproblem: a black box that may be rough, and give several cuts and its solutions. */
public record Decomposed(Subproblem f) implements ConvexFunction {
  @Override
  public Kind kind() {
    return Kind.PIECEWISE;
  }

  @Override
  public boolean hasSubproblem() {
    return true;
  }

  @Override
  public boolean isOpaque() {
    return true;
  }

  @Override
  public double value(double[] x) {
    return estimate(x, 0).value();
  }

  @Override
  public Estimate estimate(double[] x, double tolerance) {
    Estimate estimate = f.estimate(x, tolerance);
    Require.nonnegative("The objective's error", estimate.error());
    return estimate;
  }

  /** Its further cuts have been paid for, so they need not reach the query's floor. */
  @Override
  public Answer answer(double[] x, Query query) {
    Estimate known = query.known();
    Estimate own = known == null ? estimate(x, query.tolerance()) : known;
    List<Piece> pieces = nearestFirst(f.pieces(x, query.epsilon()));
    Piece nearest = pieces.get(0);
    Primal primal = primal(nearest);
    List<Minorant> extraCuts = new ArrayList<>();
    for (Piece piece : pieces.subList(1, Math.min(pieces.size(), 1 + query.extraCuts()))) {
      Minorant cut =
          Minorant.cut(x, own.value(), 0, subgradient(piece, x.length)).with(primal(piece));
      cut.primal().requireLengthsOf(primal);
      extraCuts.add(cut);
    }
    return new Answer(
        own.value(),
        own.error(),
        slope(nearest, x.length),
        nearest.epsilon(),
        primal,
        0,
        extraCuts);
  }

  /** Returns the piece that lies nearest to the value. */
  public static Subgradient nearest(List<Piece> pieces, int dimension) {
    return subgradient(nearestFirst(pieces).get(0), dimension);
  }

  /** Returns a piece with all its entries. */
  public static Subgradient subgradient(Piece piece, int dimension) {
    return new Subgradient(slope(piece, dimension).dense(), piece.epsilon());
  }

  private static List<Piece> nearestFirst(List<Piece> pieces) {
    if (pieces.isEmpty()) {
      throw new ProblemException(
          "subgradient returned an empty list. It must give at least one cut.");
    }
    pieces.forEach(piece -> Require.nonnegative("A subgradient's epsilon", piece.epsilon()));
    return pieces.size() == 1
        ? pieces
        : pieces.stream().sorted(Comparator.comparingDouble(Piece::epsilon)).toList();
  }

  private static CompactVector slope(Piece piece, int dimension) {
    int[] indices = piece.indices();
    if (indices == null) {
      return CompactVector.wrap(piece.values().clone());
    }
    Require.length(
        "A sparse subgradient's values",
        piece.values().length,
        "its indices",
        indices.length,
        "entries");
    for (int index : indices) {
      if (index < 0 || index >= dimension) {
        throw Show.fault(
            "A sparse subgradient has the index %s; it must be from 0 to %s.",
            index, dimension - 1);
      }
    }
    return CompactVector.of(dimension, indices, piece.values());
  }

  private static Primal primal(Piece piece) {
    return new Primal(List.of(CompactVector.of(Require.finite("primal", piece.primal()))));
  }
}
