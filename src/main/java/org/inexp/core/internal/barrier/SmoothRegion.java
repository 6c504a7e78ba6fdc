package org.inexp.core.internal.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.jspecify.annotations.Nullable;

/**
 * Smooth inequalities and bounds within an affine subspace. Its constraints are numbered: first the
 * inequalities, then the sides, which are the finite bounds of the variables that are not fixed.
 */
record SmoothRegion(
    List<SmoothInequality> inequalities, Bounds bounds, Subspace subspace, List<BoundSide> sides) {
  /** The constraint sign·(xⱼ − limit) ≤ 0. */
  record BoundSide(int variable, double sign, double limit) {
    double slack(double[] x) {
      return sign * (limit - x[variable]);
    }
  }

  /** A strictly feasible point, with each constraint's slack and each inequality's gradient. */
  record InteriorPoint(double[] x, double[] slacks, double[][] gradients) {}

  static SmoothRegion of(List<SmoothInequality> inequalities, Bounds bounds, Subspace subspace) {
    List<BoundSide> sides = new ArrayList<>();
    for (int j = 0; j < bounds.lower().length; j++) {
      sides.add(new BoundSide(j, -1, bounds.lower()[j]));
      sides.add(new BoundSide(j, 1, bounds.upper()[j]));
    }
    sides.removeIf(side -> bounds.isFixed(side.variable()) || !Double.isFinite(side.limit()));
    return new SmoothRegion(inequalities, bounds, subspace, sides);
  }

  /** Returns x with its slacks and gradients, or null unless it is strictly feasible. */
  @Nullable InteriorPoint interior(double[] x) {
    double[] slacks = slacks(x);
    double[][] gradients = slacks == null ? null : gradients(x);
    return slacks == null || gradients == null ? null : new InteriorPoint(x, slacks, gradients);
  }

  /** Returns the slacks, or null unless all are positive. */
  double @Nullable [] slacks(double[] x) {
    int m = inequalities.size();
    double[] slacks = new double[m + sides.size()];
    // Bounds come first: outside them the inequalities may not be called.
    for (int k = slacks.length - 1; k >= 0; k--) {
      slacks[k] = k < m ? -value(k, x) : sides.get(k - m).slack(x);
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

  /** Returns the largest gᵢ(x), or NaN. */
  double violation(double[] x) {
    return IntStream.range(0, inequalities.size())
        .mapToDouble(i -> value(i, x))
        .max()
        .orElseThrow();
  }

  double value(int i, double[] x) {
    return inequalities.get(i).value(x.clone());
  }

  double[] gradient(int i, double[] x) {
    double[] gradient = inequalities.get(i).gradient().apply(x.clone());
    if (gradient.length != x.length) {
      Require.length(
          "The gradient of inequality " + (i + 1), gradient.length, "x", x.length, "entries");
    }
    return gradient.clone();
  }

  /** Returns the region of phase I: the (x, t) with every gᵢ(x) ≤ t and t ≥ floor. */
  SmoothRegion relaxed(double floor) {
    int n = bounds.lower().length;
    IntFunction<SmoothInequality> relaxed =
        i ->
            new SmoothInequality(
                x -> value(i, Arrays.copyOf(x, n)) - x[n],
                x -> appended(gradient(i, Arrays.copyOf(x, n)), -1));
    return of(
        IntStream.range(0, inequalities.size()).mapToObj(relaxed).toList(),
        new Bounds(
            appended(bounds.lower(), floor), appended(bounds.upper(), Double.POSITIVE_INFINITY)),
        subspace.widened());
  }

  static double[] appended(double[] v, double last) {
    double[] longer = Arrays.copyOf(v, v.length + 1);
    longer[v.length] = last;
    return longer;
  }
}
