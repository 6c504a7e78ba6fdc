package org.inexp.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.jspecify.annotations.Nullable;

/**
 * Smooth inequalities and bounds within an affine subspace. Its conditions are numbered: first the
 * inequalities, then the finite sides of the variables that are not fixed.
 */
final class Region {
  /** The condition sign·(xⱼ − limit) ≤ 0. */
  record Side(int variable, double sign, double limit) {}

  private final List<SmoothConstraint> inequalities;
  private final Box bounds;
  private final Subspace subspace;
  private final List<Side> sides = new ArrayList<>();

  Region(List<SmoothConstraint> inequalities, Box bounds, Subspace subspace) {
    this.inequalities = inequalities;
    this.bounds = bounds;
    this.subspace = subspace;
    for (int j = 0; j < bounds.dimension(); j++) {
      if (!isFixed(j) && Double.isFinite(bounds.lower()[j])) {
        sides.add(new Side(j, -1, bounds.lower()[j]));
      }
      if (!isFixed(j) && Double.isFinite(bounds.upper()[j])) {
        sides.add(new Side(j, 1, bounds.upper()[j]));
      }
    }
  }

  List<SmoothConstraint> inequalities() {
    return inequalities;
  }

  Box bounds() {
    return bounds;
  }

  List<Side> sides() {
    return sides;
  }

  boolean isFixed(int variable) {
    return bounds.lower()[variable] == bounds.upper()[variable];
  }

  Subspace subspace() {
    return subspace;
  }

  /** Returns how far x is inside each condition, or null unless it is strictly inside them all. */
  double @Nullable [] slacks(double[] x) {
    int m = inequalities.size();
    double[] slacks = new double[m + sides.size()];
    // Bounds come first: outside them the inequalities may not be called.
    for (int k = slacks.length - 1; k >= 0; k--) {
      Side side = k < m ? null : sides.get(k - m);
      slacks[k] =
          side == null
              ? -inequalities.get(k).value(x.clone())
              : side.sign() * (side.limit() - x[side.variable()]);
      if (slacks[k] <= 0 || !Double.isFinite(slacks[k])) {
        return null;
      }
    }
    return slacks;
  }

  /** Returns the gradients of the inequalities, or null if one of them is not finite. */
  double @Nullable [][] gradients(double[] x) {
    double[][] gradients = new double[inequalities.size()][];
    for (int i = 0; i < gradients.length; i++) {
      gradients[i] = gradient(i, x);
      if (!Double.isFinite(Vectors.maxAbs(gradients[i]))) {
        return null;
      }
    }
    return gradients;
  }

  double[] gradient(int i, double[] x) {
    double[] gradient = inequalities.get(i).gradient(x.clone());
    if (gradient.length != x.length) {
      Require.length(
          "The gradient of inequality " + (i + 1), gradient.length, "x", x.length, "entries");
    }
    return gradient.clone();
  }

  /** Returns the region of (x, t) with every gᵢ(x) ≤ t and t ≥ floor. */
  Region relaxed(double floor) {
    int n = bounds.dimension();
    List<SmoothConstraint> loosened = new ArrayList<>();
    for (int i = 0; i < inequalities.size(); i++) {
      int index = i;
      loosened.add(
          new SmoothConstraint() {
            @Override
            public double value(double[] x) {
              return inequalities.get(index).value(Arrays.copyOf(x, n)) - x[n];
            }

            @Override
            public double[] gradient(double[] x) {
              return appended(Region.this.gradient(index, Arrays.copyOf(x, n)), -1);
            }
          });
    }
    Box box =
        new Box(
            appended(bounds.lower(), floor), appended(bounds.upper(), Double.POSITIVE_INFINITY));
    return new Region(loosened, box, subspace.widened());
  }

  static double[] appended(double[] v, double last) {
    double[] longer = Arrays.copyOf(v, v.length + 1);
    longer[v.length] = last;
    return longer;
  }
}
