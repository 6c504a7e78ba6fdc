package org.inexp.core.internal.projection;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.CheckedSet;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.UnboundedDirectionException;

/** Finds x₀: the user's start, moved into the set if need be, or else a point of the set. */
public final class StartingPoint {
  private StartingPoint() {}

  public static double[] find(Solve solve) {
    CheckedSet checked = solve.set();
    ConvexSet set = solve.problem().set();
    Optional<double[]> given = solve.problem().start();
    if (given.isEmpty()) {
      return fix(solve, anyPoint(solve), false);
    }
    double[] start = given.get();
    if (!checked.hasProjection() && set.contains(start)) {
      return fix(solve, checked.restore(start), true);
    }
    double[] moved =
        checked.restore(checked.hasProjection() ? checked.project(start) : nearby(solve, start));
    if (!checked.admits(moved)) {
      moved = anyPoint(solve);
    }
    if (!Arrays.equals(moved, start)
        && (Vectors.distance(moved, start) > 1e-12 * Vectors.norm(start) || !set.contains(start))) {
      solve.notice("start lies outside the set, so it was moved into it.");
    }
    return fix(solve, moved, false);
  }

  private static double[] fix(Solve solve, double[] x, boolean trusted) {
    solve.startAt(x, trusted);
    return x;
  }

  /** Projects roughly, through the LO oracle. */
  private static double[] nearby(Solve solve, double[] outside) {
    double[] inside = fix(solve, anyPoint(solve), false);
    try {
      return new CorrectiveFrankWolfe(
              solve, (k, u, v, w) -> 1e-6 * Vectors.squaredDistance(w, v), 100)
          .project(0, inside, outside)
          .point();
    } catch (UnboundedDirectionException e) {
      return inside;
    }
  }

  private static double[] anyPoint(Solve solve) {
    Optional<double[]> center = solve.problem().set().center();
    if (center.isPresent()) {
      return center.get();
    }
    CheckedSet set = solve.set();
    int n = solve.problem().dimension();
    if (set.hasProjection()) {
      return set.project(new double[n]);
    }
    double[] direction = new Random(0).doubles(n).map(value -> 1 + value).toArray();
    double[] low = set.minimize(direction).point();
    return set.explore(Vectors.scaled(-1, direction))
        .map(high -> Vectors.between(low, high.point(), 0.5))
        .orElse(low);
  }
}
