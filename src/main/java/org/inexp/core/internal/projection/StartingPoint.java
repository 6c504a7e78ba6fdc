package org.inexp.core.internal.projection;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.inexp.core.ConvexSet;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.solve.CheckedSet;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.UnboundedDirectionException;

/** Finds x₀: the user's start, moved into the set if need be, or else a point of the set. */
public final class StartingPoint {
  /** A start that moves by less than this share of its norm has only been rounded. */
  private static final double UNMOVED = 1e-12;

  /** A start need only lie near the user's: its projection gets this θ, and so many LO calls. */
  private static final double ROUGH_THETA = 1e-6;

  private static final int ROUGH_CALLS = 100;

  private StartingPoint() {}

  public static void find(Solve solve) {
    CheckedSet checked = solve.set();
    ConvexSet set = solve.problem().set();
    Blocks blocks = solve.model().blocks();
    double[] start = solve.problem().start().orElse(null);
    if (start == null) {
      solve.startAt(anyPoint(solve), false);
    } else if (!checked.hasProjection() && set.contains(start)) {
      solve.startAt(blocks.restore(start), true);
    } else {
      double[] moved =
          blocks.restore(checked.hasProjection() ? checked.project(start) : nearby(solve, start));
      moved = blocks.admits(moved) ? moved : anyPoint(solve);
      if (!Arrays.equals(moved, start)
          && (Vectors.distance(moved, start) > UNMOVED * Vectors.norm(start)
              || !set.contains(start))) {
        solve.notice("start lies outside the set, so it was moved into it.");
      }
      solve.startAt(moved, false);
    }
  }

  /** Projects roughly, through the LO oracle. */
  private static double[] nearby(Solve solve, double[] outside) {
    double[] inside = anyPoint(solve);
    solve.startAt(inside, false);
    try {
      return new CorrectiveFrankWolfe(
              solve, (k, u, v, w) -> ROUGH_THETA * Vectors.squaredDistance(w, v), ROUGH_CALLS)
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
    int n = solve.model().dimension();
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
