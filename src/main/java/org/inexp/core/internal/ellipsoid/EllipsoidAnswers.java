package org.inexp.core.internal.ellipsoid;

import java.util.function.Supplier;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.ellipsoid.EllipsoidFace.PathStart;
import org.inexp.core.internal.ellipsoid.EllipsoidFace.SolutionPath;
import org.inexp.core.internal.linalg.Selection;

/**
 * Turns what the {@link EllipsoidOracle} finds into a feasible point with a proven error. The proof
 * holds whether or not the oracle found the right active set.
 *
 * @param innermost gives the point of the set nearest the centre in Q's norm
 */
record EllipsoidAnswers(EllipsoidForm form, boolean nonnegative, Supplier<double[]> innermost) {
  /**
   * Takes the bound at t, where the signs are right, and only then steps back by the rounding of
   * the form: on a thin ellipsoid the least move would spoil the bound.
   */
  Vertex onPath(double[] c, SolutionPath path, double t) {
    double[] offset = path.offsetAt(t);
    Vertex certified = certified(c, Vectors.plus(form.center, 1, offset), t, path.start());
    double safe = path.tAtLevel(1 - form.rounding(offset));
    double[] x = feasible(path.offsetAt(safe > 0 ? Math.min(safe, t) : 0));
    return new Vertex(
        x, Math.max(0, certified.error() + Vectors.dotDifference(c, x, certified.point())));
  }

  /** Clamps to x ≥ 0. If that leaves a thin ellipsoid, it moves towards the innermost point. */
  private double[] feasible(double[] offset) {
    double[] x = pointAt(offset);
    double excess = withinBounds(Vectors.plus(form.center, 1, offset)) ? 0 : form.level(x) - 1;
    if (excess <= 0) {
      return x;
    }
    return Vectors.between(
        x, innermost.get(), excess / (excess + Math.max(0, 1 - form.level(innermost.get()))));
  }

  /**
   * Bounds a point's error by duality: for any m ≥ 0, the least value is at least (c − m)ᵀx̄ − ‖c −
   * m‖ in the norm of Q⁻¹. Only a small residual passes through Q⁻¹, which keeps this accurate.
   */
  Vertex certified(double[] c, double[] x, double t, PathStart start) {
    double[] offset = Vectors.difference(x, form.center);
    // The step from the start is 0 on the active set, so only the free rows of Q are read.
    double[] gradient =
        Vectors.plus(start.gradient(), 1, form.times(Vectors.difference(offset, start.offset())));
    double[] residual = Vectors.plus(gradient, t, c);
    for (int i = 0; nonnegative && i < x.length; i++) {
      residual[i] = x[i] == 0 ? Math.min(0, residual[i]) : residual[i];
    }
    double level = Vectors.dot(offset, gradient);
    double cross = Vectors.dot(residual, offset);
    double dualNorm =
        Math.sqrt(Math.max(0, level - 2 * cross + form.squaredDualNormBound(residual)));
    double error = Math.max(0, cross - level + dualNorm + form.rounding(offset)) / t;
    // With c ≥ 0 the orthant alone bounds the value by 0: tight where the ellipsoid is slack.
    boolean orthantBounds = nonnegative && withinBounds(c);
    return new Vertex(x, orthantBounds ? Math.min(error, Vectors.dot(c, x)) : error);
  }

  boolean withinBounds(double[] x) {
    return !nonnegative || x[Selection.indexOfMin(x)] >= 0;
  }

  double[] pointAt(double[] offset) {
    double[] x = Vectors.plus(form.center, 1, offset);
    for (int i = 0; nonnegative && i < x.length; i++) {
      x[i] = Math.max(0, x[i]);
    }
    return x;
  }

  /** No point of the set is farther from the innermost, in Q's norm, than √(1 − its level). */
  Vertex atInnermost(double[] c) {
    double[] offset = Vectors.difference(innermost.get(), form.center);
    double slack = Math.max(0, 1 - form.level(innermost.get())) + form.rounding(offset);
    return new Vertex(innermost.get(), Math.sqrt(slack * form.squaredDualNormBound(c)));
  }
}
