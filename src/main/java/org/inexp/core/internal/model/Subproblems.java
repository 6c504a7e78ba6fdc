package org.inexp.core.internal.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.Piece;
import org.inexp.core.Subgradient;

/** Reads the answers of a user's subproblem. */
public final class Subproblems {
  private Subproblems() {}

  /** Returns the piece that lies nearest to the value. */
  public static Subgradient nearest(List<Piece> pieces, int dimension) {
    Piece piece = Collections.min(pieces, Comparator.comparingDouble(Piece::epsilon));
    int[] indices = piece.indices();
    double[] vector = indices == null ? piece.values() : new double[dimension];
    for (int k = 0; indices != null && k < indices.length; k++) {
      vector[indices[k]] += piece.values()[k];
    }
    return new Subgradient(vector, piece.epsilon());
  }
}
