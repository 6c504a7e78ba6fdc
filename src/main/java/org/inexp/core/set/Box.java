package org.inexp.core.set;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.solve.Restorable;

/** {x : lower ≤ x ≤ upper}. With an infinite side it has no LO oracle. */
record Box(double[] lower, double[] upper)
    implements ConvexSet, org.inexp.core.internal.solve.Sides, Restorable {
  /** Checks and copies the sides. The noun says what they bound, such as "variable" or "row". */
  static Box checked(double[] lower, double[] upper, String noun) {
    Require.length("lower", lower.length, "upper", upper.length, "entries");
    for (int i = 0; i < lower.length; i++) {
      boolean ordered = lower[i] <= upper[i];
      if (!ordered
          || lower[i] == Double.POSITIVE_INFINITY
          || upper[i] == Double.NEGATIVE_INFINITY) {
        throw new ProblemException(
            String.format(
                "The set is empty: no number lies between lower = %s and upper = %s for %s %s."
                    + " Correct one of the two.",
                Require.text(lower[i]), Require.text(upper[i]), noun, i + 1));
      }
    }
    return new Box(lower.clone(), upper.clone());
  }

  @Override
  public int dimension() {
    return lower.length;
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    return finiteSides() == 2L * lower.length ? Optional.of(this::corner) : Optional.empty();
  }

  @Override
  public Optional<Projection> projection() {
    return isWholeSpace() ? Optional.empty() : Optional.of(this::clamp);
  }

  @Override
  public boolean contains(double[] x) {
    for (int i = 0; i < lower.length; i++) {
      if (!Rounding.atMost(x[i], upper[i]) || !Rounding.atMost(-x[i], -lower[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(middle());
  }

  @Override
  public double[] restore(double[] x) {
    return clamp(x);
  }

  /** A restored point always meets the sides. */
  @Override
  public boolean admits(double[] x) {
    return true;
  }

  /** Returns the midpoint; a variable with an infinite side takes its value nearest to 0. */
  double[] middle() {
    double[] middle = new double[lower.length];
    for (int i = 0; i < middle.length; i++) {
      double halfway = lower[i] / 2 + upper[i] / 2;
      middle[i] = Double.isFinite(halfway) ? halfway : 0;
    }
    return clamp(middle);
  }

  Box copy() {
    return new Box(lower.clone(), upper.clone());
  }

  /** Closes both sides of one entry on a value. */
  void fix(int index, double value) {
    lower[index] = value;
    upper[index] = value;
  }

  /** Returns the directions in which the box has no end, cut off at this length. */
  Box recession(double length) {
    return new Box(
        Arrays.stream(lower).map(side -> Double.isFinite(side) ? 0 : -length).toArray(),
        Arrays.stream(upper).map(side -> Double.isFinite(side) ? 0 : length).toArray());
  }

  boolean isWholeSpace() {
    return finiteSides() == 0;
  }

  double[] clamp(double[] v) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(lower[i], Math.min(upper[i], v[i]));
    }
    return x;
  }

  private Vertex corner(double[] c) {
    double[] z = new double[lower.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = c[i] < 0 ? upper[i] : lower[i];
    }
    return Vertex.exact(z);
  }

  long finiteSides() {
    long count = 0;
    for (int i = 0; i < lower.length; i++) {
      count += (Double.isFinite(lower[i]) ? 1 : 0) + (Double.isFinite(upper[i]) ? 1 : 0);
    }
    return count;
  }
}
