package org.inexp.core.set;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.set.Barrier.Point;

/** Finds a point deep inside a region, from one that meets only its linear part. */
final class InteriorSearch {
  private static final int MOST_STEPS = 2000;
  private static final int CENTRING_STEPS = 300;

  private InteriorSearch() {}

  static Point centre(Region region, double[] start) {
    double[] defined = whereDefined(region, start);
    Point inside = Point.inside(region, defined);
    if (inside == null) {
      inside = leastViolation(region, defined);
    }
    Barrier barrier = new Barrier(region, inside);
    double[] noCost = new double[start.length];
    double decrement = 1;
    for (int step = 0; step < CENTRING_STEPS && decrement > 0.01; step++) {
      barrier.restart(barrier.point(), 1);
      decrement = barrier.step(noCost, 1);
    }
    Point settled = Point.inside(region, region.subspace().settle(barrier.point().x()));
    return settled == null ? barrier.point() : settled;
  }

  /** Returns the largest gᵢ(x), or NaN. */
  static double violation(Region region, double[] x) {
    double worst = Double.NEGATIVE_INFINITY;
    for (SmoothConstraint inequality : region.inequalities()) {
      worst = Math.max(worst, inequality.value(x.clone()));
    }
    return worst;
  }

  /** The search follows curvatures that it has only estimated, so it proves nothing. */
  static ProblemException empty(double violation) {
    return new ProblemException(
        "No point was found that meets all the constraints, so the set seems empty. At best an inequality was still "
            + Require.text(Double.parseDouble(Float.toString((float) violation)))
            + " above 0. Check their signs and constants, and bring the variables to like sizes.");
  }

  /** Tries ever farther points, every other one towards positive numbers, where logarithms live. */
  private static double[] whereDefined(Region region, double[] start) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = start;
    for (int attempt = 0; attempt < 400; attempt++) {
      if (isStrictlyWithinBounds(region, x)
          && Double.isFinite(violation(region, x))
          && region.gradients(x) != null) {
        return x;
      }
      double reach = Math.pow(10, attempt / 40.0 - 3);
      double[] move =
          random
              .doubles(region.subspace().independent().length, attempt % 2 == 0 ? 0.5 : -1, 1)
              .toArray();
      x = Vectors.plus(start, reach, region.subspace().expand(move));
    }
    throw new ProblemException(
        "The inequalities or their gradients are NaN or infinite at every point tried. Add lower"
            + " and upper to the constraints, to say where they are defined.");
  }

  private static boolean isStrictlyWithinBounds(Region region, double[] x) {
    return region.sides().stream()
        .allMatch(side -> side.sign() * (side.limit() - x[side.variable()]) > 0);
  }

  /** Minimises t over gᵢ(x) ≤ t until t is negative. */
  private static Point leastViolation(Region region, double[] start) {
    int n = start.length;
    double violation = violation(region, start);
    double mu = violation > 0 ? violation : 1;
    Region relaxed = region.relaxed(-mu);
    Point point = Point.inside(relaxed, Region.appended(start, 2 * mu));
    if (point != null) {
      double[] cost = Region.appended(new double[n], 1);
      Barrier barrier = new Barrier(relaxed, point);
      barrier.restart(point, mu);
      for (int step = 0; step < MOST_STEPS && mu > 1e-100; step++) {
        double decrement = barrier.step(cost, mu);
        double[] x = barrier.point().x();
        Point inside = Point.inside(region, Arrays.copyOf(x, n));
        if (inside != null) {
          return inside;
        }
        if (decrement < 0.01 && mu * point.slacks().length < 1e-6 * x[n]) {
          throw empty(x[n]);
        }
        mu *= decrement < 0.01 || Double.isNaN(decrement) ? 0.2 : 1;
      }
    }
    throw new ProblemException(
        "No point was found that meets every inequality strictly, so the set seems empty or flat."
            + " Write equations as Aeq and beq, and run inexp check to test the gradients.");
  }
}
