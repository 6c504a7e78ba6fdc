package org.inexp.core.set;

import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.model.Description;
import org.inexp.core.internal.model.Polyhedron;

/** {x : lower ≤ x ≤ upper}. With an infinite side it has no LO oracle. */
record Box(double[] lower, double[] upper) implements Polyhedron {
  /** Checks and copies the sides. The noun says what they bound, such as "variable" or "row". */
  static Box checked(double[] lower, double[] upper, String noun) {
    Require.length("lower", lower.length, "upper", upper.length, "entries");
    for (int i = 0; i < lower.length; i++) {
      boolean ordered = lower[i] <= upper[i];
      if (!ordered
          || lower[i] == Double.POSITIVE_INFINITY
          || upper[i] == Double.NEGATIVE_INFINITY) {
        throw Show.fault(
            "The set is empty: no number lies between lower = %s and upper = %s for %s %s."
                + " Correct one of the two.",
            Require.text(lower[i]), Require.text(upper[i]), noun, i + 1);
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
    boolean bounded = Double.isFinite(Math.max(Vectors.maxAbs(lower), Vectors.maxAbs(upper)));
    return bounded ? Optional.of(this::corner) : Optional.empty();
  }

  @Override
  public Optional<Projection> projection() {
    return isWholeSpace() ? Optional.empty() : Optional.of(this::restore);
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

  /** Returns the midpoint; a variable with an infinite side takes its value nearest to 0. */
  @Override
  public Optional<double[]> center() {
    double[] middle = new double[lower.length];
    for (int i = 0; i < middle.length; i++) {
      double halfway = lower[i] / 2 + upper[i] / 2;
      middle[i] = Double.isFinite(halfway) ? halfway : 0;
    }
    return Optional.of(restore(middle));
  }

  @Override
  public double[] restore(double[] x) {
    return bounds().clamp(x);
  }

  @Override
  public Description inequalities() {
    return Description.of(bounds());
  }

  Bounds bounds() {
    return new Bounds(lower, upper);
  }

  boolean isWholeSpace() {
    return bounds().finiteSides().findAny().isEmpty();
  }

  private Vertex corner(double[] c) {
    double[] z = new double[lower.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = c[i] < 0 ? upper[i] : lower[i];
    }
    return Vertex.exact(z);
  }
}
