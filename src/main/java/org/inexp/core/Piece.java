package org.inexp.core;

import org.jspecify.annotations.Nullable;

/**
 * One affine piece of a {@link Subproblem}: an ε-subgradient, with the solution that it came from.
 * The solver copies the arrays before it calls the subproblem again.
 *
 * @param indices where the values stand, counted from 0; null if all entries are given. The values
 *     of an index that is repeated add up.
 * @param values the subgradient's entries
 * @param epsilon how far the piece lies from the estimate's value at x
 * @param primal the subproblem's solution, of the same length in every call; or empty
 */
public record Piece(int @Nullable [] indices, double[] values, double epsilon, double[] primal) {
  /** Returns a piece that passes through the value. */
  public static Piece dense(double[] subgradient) {
    return new Piece(null, subgradient, 0, new double[0]);
  }

  /** Returns such a piece, given by its nonzeros. */
  public static Piece sparse(int[] indices, double[] values) {
    return new Piece(indices, values, 0, new double[0]);
  }

  /** Returns this piece at a distance from the value. */
  public Piece withEpsilon(double distance) {
    return new Piece(indices, values, distance, primal);
  }

  /** Returns this piece with a solution, which {@link Result#primal} will average. */
  public Piece withPrimal(double[] solution) {
    return new Piece(indices, values, epsilon, solution);
  }
}
