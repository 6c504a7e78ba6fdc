package org.inexp.core.internal.projection;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.inexp.core.ConvexSet;
import org.inexp.core.Options;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.lp.UnboundedDirectionException;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Polyhedron;
import org.inexp.core.internal.solve.CheckedSet;
import org.inexp.core.internal.solve.Solve;

/** Finds x₀: the user's start, moved into the set if need be, or else a point of the set. */
public final class StartingPoint {
  /** A start that moves by less than this share of its norm has only been rounded. */
  private static final double UNMOVED = 1e-12;

  /** A start need only lie near the user's: its projection gets this θ, and so many LO calls. */
  private static final double ROUGH_THETA = 1e-6;

  private static final int ROUGH_CALLS = 100;

  /** A box's middle is far if it is this many times larger than its point nearest to 0, plus 1. */
  private static final double FAR = 1e4;

  private StartingPoint() {}

  public static void find(Solve solve) {
    CheckedSet checked = solve.set();
    ConvexSet set = solve.model().set();
    Blocks blocks = solve.model().blocks();
    double[] start = solve.problem().start().orElse(null);
    if (start == null) {
      solve.startAt(awayFromFarSides(solve, anyPoint(solve)), false);
    } else if (solve.memory().hasSameRegion()) {
      solve.startAt(start, false);
    } else if (!checked.hasProjection() && mayBeTrusted(solve) && set.contains(start)) {
      solve.startAt(blocks.restore(start), true);
    } else {
      double[] moved = blocks.restore(nearby(solve, start));
      moved = blocks.admits(moved) ? moved : anyPoint(solve);
      if (solve.problem().warmStart().isEmpty()
          && !Arrays.equals(moved, start)
          && (Vectors.distance(moved, start) > UNMOVED * Vectors.norm(start)
              || !set.contains(start))) {
        solve.notice("start lies outside the set, so it was moved into it.");
      }
      solve.startAt(moved, false);
    }
  }

  /** Nobody has said that a point from another set lies in this one, and few sets can tell. */
  private static boolean mayBeTrusted(Solve solve) {
    return solve.problem().warmStart().isEmpty() || solve.model().set() instanceof Polyhedron;
  }

  /**
   * Halfway to a side that stands for "no limit" is no place to start. The paper's methods keep it.
   */
  private static double[] awayFromFarSides(Solve solve, double[] center) {
    FeasibleRegion region = solve.constraints().region();
    if (solve.options().method() != Options.Method.BUNDLE
        || region.setRows() > 0
        || region.statements().isEmpty()
        || solve.set().isWholeSpace()) {
      return center;
    }
    double[] nearZero = region.sides().clamp(new double[center.length]);
    double[] x = center.clone();
    for (int j = 0; j < x.length; j++) {
      boolean isBoxed = Double.isFinite(region.sides().upper()[j] - region.sides().lower()[j]);
      x[j] = isBoxed && Math.abs(x[j]) > FAR * (1 + Math.abs(nearZero[j])) ? nearZero[j] : x[j];
    }
    return x;
  }

  /**
   * Projects, if need be roughly and through the LO oracle. That may fail on an unbounded polytope.
   */
  private static double[] nearby(Solve solve, double[] outside) {
    try {
      if (solve.set().hasProjection()) {
        return solve.set().project(outside);
      }
      Optional<double[]> byQp = byQp(solve).flatMap(qp -> qp.project(outside));
      if (byQp.isPresent()) {
        return byQp.get();
      }
      double[] inside = anyPoint(solve);
      solve.startAt(inside, false);
      return new CorrectiveFrankWolfe(
              solve, (k, u, v, w) -> ROUGH_THETA * Vectors.squaredDistance(w, v), ROUGH_CALLS)
          .project(0, inside, outside)
          .point();
    } catch (UnboundedDirectionException e) {
      return anyPoint(solve);
    }
  }

  /** The kind of projection that was asked for is that of the steps. A start takes the cheapest. */
  private static Optional<QpProjection> byQp(Solve solve) {
    return InexactProjection.isExact(solve) || solve.model().blocks().favourQpProjection()
        ? QpProjection.of(solve)
        : Optional.empty();
  }

  private static double[] anyPoint(Solve solve) {
    Optional<double[]> center = solve.model().set().center();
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
