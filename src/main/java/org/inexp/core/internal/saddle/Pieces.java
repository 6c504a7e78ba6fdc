package org.inexp.core.internal.saddle;

import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Σᵢ max yᵢrᵢ over weights yᵢ in a box, for the residuals r = Ax − b. A finite box makes a kink at
 * rᵢ = 0, a half-line an inequality, and the whole line an equation.
 *
 * @param a the rows, over the first variables
 * @param levels b
 * @param shift a further variable in every residual, if there is one
 * @param conditions for conditions, the number of the row or the variable that each limits
 */
public record Pieces(
    Role role,
    DataMatrix a,
    double[] levels,
    Bounds weights,
    @Nullable Shift shift,
    int[] conditions) {

  /** The share of its terms by which a point may miss a row. */
  private static final double CLOSELY = 1e-13;

  /** What the pieces stand for. */
  public enum Role {
    /** A term of the objective. */
    LOSS,
    /** Linear conditions, which a proof takes up with their weights. */
    ROW,
    /** Bounds on variables. A proof keeps them as they are. */
    BOUND,
    /** The rows of a set, which a proof leaves to the set's LO oracle. */
    SET
  }

  /** Adds sign·x(variable) to each residual. */
  public record Shift(int variable, int sign) {}

  public int size() {
    return levels.length;
  }

  /** Tells whether they are conditions other than bounds. */
  public boolean hasRows() {
    return role == Role.ROW || role == Role.SET;
  }

  /** Tells whether a residual points to a side of the piece's weights that is infinite. */
  public boolean isViolated(int piece, double residual) {
    return Double.isInfinite(weights.side(piece, residual < 0));
  }

  /** What a point gains by missing a priced row is charged to it, but no price covers a set's. */
  boolean areMetBy(double[] x) {
    double share = role == Role.ROW ? CLOSELY : Rounding.INNER_PRODUCT;
    double[] residuals = residuals(x);
    double[] terms = a.rowTerms(x);
    for (int i = 0; i < residuals.length; i++) {
      if (isViolated(i, residuals[i]) && !(Math.abs(residuals[i]) <= share * terms[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns Ax, with the shift. */
  public double[] times(double[] x) {
    double[] product = a.times(Vectors.resized(x, a.columns()));
    if (shift != null) {
      double added = shift.sign * x[shift.variable];
      for (int i = 0; i < product.length; i++) {
        product[i] += added;
      }
    }
    return product;
  }

  public double[] residuals(double[] x) {
    double[] residuals = times(x);
    Vectors.addTo(residuals, -1, levels);
    return residuals;
  }

  /** Adds Aᵀy, with the shift. */
  public void addTransposeTimes(double[] y, double[] target) {
    Vectors.addTo(target, 1, a.transposeTimes(y), 0, a.columns());
    if (shift != null) {
      target[shift.variable] += shift.sign * Vectors.sum(y);
    }
  }

  /** Adds Aᵀy to twice the digits. */
  public void addTransposeTimes(double[] y, Slope target) {
    if (Vectors.isZero(y)) {
      return;
    }
    a.addTransposeTimes(y, target.sums(), target.terms());
    for (int i = 0; shift != null && i < y.length; i++) {
      target.add(shift.variable, shift.sign, y[i]);
    }
  }

  /** Returns some pieces of a loss, given in rising order, with their weights' box stretched. */
  public Pieces select(int[] chosen, double factor) {
    return new Pieces(
        role,
        a.select(chosen),
        Vectors.select(levels, chosen),
        weights.map(side -> Vectors.scaled(factor, Vectors.select(side, chosen))),
        shift,
        conditions);
  }
}
