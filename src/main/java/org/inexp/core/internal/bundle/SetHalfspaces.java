package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.Projection;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.SideCut;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.ConstraintRow;
import org.inexp.core.internal.qp.LinearRow;
import org.inexp.core.internal.qp.NearestPoint;
import org.inexp.core.internal.qp.OuterApproximation;
import org.inexp.core.internal.qp.PolyhedralQp;
import org.inexp.core.internal.qp.Row;
import org.inexp.core.internal.solve.Solve;

/**
 * Projects onto the set, and keeps the supporting halfspaces that this reveals. Those of the blocks
 * that are known by a projection alone are kept apart, since proofs rest on them.
 */
final class SetHalfspaces {
  /** A halfspace that was inactive in so many solves is dropped. One for a proof stays longer. */
  private static final int IDLE_SOLVES = 30;

  private static final int IDLE_SOLVES_FOR_PROOFS = 300;

  /** A projection that moves a point by less than this share of its norm shows only rounding. */
  private static final double SHORTEST_NORMAL = 1e-11;

  /** A normal is right to its last digits if it is this many times longer than the point's norm. */
  private static final double LONG_NORMAL = 4;

  /** A coordinate that shrinks by this factor has lost too many digits. */
  private static final double FAR = 100;

  private static final int REPROJECTIONS = 3;

  /**
   * An entry this many times smaller than its variable calls for a longer normal, up to this
   * factor.
   */
  private static final double FAINT = 100;

  private static final double LONGEST_NORMAL = 1e5;

  /** One projection may lead to so many sides of a box. */
  private static final int MOST_SIDES = 200;

  /** A point of the set's boundary, and a normal there. */
  private record Support(double[] foot, double[] normal) {
    double length() {
      return Vectors.norm(normal);
    }

    /** Returns the largest ratio of a variable to its entry. */
    double faintness() {
      return IntStream.range(0, foot.length)
          .mapToDouble(j -> normal[j] == 0 ? 0 : Math.abs(foot[j] / normal[j]))
          .max()
          .orElse(0);
    }
  }

  private final PolyhedralQp qp;
  private final Projection projection;
  private final OuterApproximation steering;
  private final OuterApproximation proving;

  /** The variables that each kind of halfspace is about. */
  private final BitSet steered = new BitSet();

  private final BitSet proved = new BitSet();

  private boolean looksLikeBox;

  /** Starts with none. If the QP has the sides of the polyhedral blocks, they get no halfspaces. */
  SetHalfspaces(Solve solve, PolyhedralQp qp, Capacity capacity, boolean hasSides) {
    this.qp = qp;
    looksLikeBox = !qp.metric().isEuclidean();
    steering = new OuterApproximation(qp, capacity, IDLE_SOLVES);
    proving = new OuterApproximation(qp, capacity, IDLE_SOLVES_FOR_PROOFS);
    FeasibleRegion region = solve.constraints().region();
    Blocks blocks = solve.model().blocks();
    for (int b = 0; b < blocks.list().size(); b++) {
      FeasibleRegion.Knowledge known = region.knowledge().get(b);
      if (known != FeasibleRegion.Knowledge.INEQUALITIES || !hasSides) {
        (known == FeasibleRegion.Knowledge.PROJECTION ? proved : steered)
            .set(blocks.list().get(b).start(), blocks.list().get(b).end());
      }
    }
    projection =
        region.setRows() == 0 && solve.set().hasProjection()
            ? solve.set()::project
            : withoutRows(blocks);
  }

  /** Returns the projection onto the blocks, where a polytope counts as the box of its bounds. */
  private static Projection withoutRows(Blocks blocks) {
    List<Projection> parts = blocks.list().stream().map(SetHalfspaces::withoutRows).toList();
    return v -> blocks.join(b -> parts.get(b).project(blocks.list().get(b).slice(v)));
  }

  private static Projection withoutRows(Blocks.Block block) {
    return block
        .inequalities()
        .<Projection>map(own -> own.bounds()::clamp)
        .or(block.set()::projection)
        .orElseGet(
            () -> new NearestPoint(block.set().linearOracle().orElseThrow(), block.somePoint()));
  }

  /** Tells whether the QP holds the whole set without them. */
  boolean areNeedless() {
    return steered.isEmpty() && proved.isEmpty();
  }

  List<ConstraintRow> forProofs() {
    return proving.rows();
  }

  /** The projection of a far point has that point's rounding, and is projected again. */
  double[] project(double[] v) {
    double[] from = v;
    double[] projected = projection.project(from);
    for (int again = 0;
        again < REPROJECTIONS && !proved.isEmpty() && isFar(from, projected);
        again++) {
      from = projected;
      projected = projection.project(from);
    }
    return projected;
  }

  private static boolean isFar(double[] from, double[] projected) {
    return IntStream.range(0, from.length)
        .anyMatch(j -> Math.abs(from[j]) > FAR * Math.abs(projected[j]));
  }

  /**
   * Adds the halfspaces that a projection reveals, and tells whether one cuts off the solution.
   *
   * @param normal a normal of the set at the projected point
   */
  boolean learn(double[] normal, double[] projected) {
    boolean learned = false;
    double[] ofSteered = part(normal, steered);
    if (isLongEnough(ofSteered, projected, steered)) {
      learned = add(steering, ofSteered, projected, 0);
    }
    double[] ofProved = part(normal, proved);
    if (!proved.isEmpty() && learnSides(ofProved, projected)) {
      return true;
    }
    if (isLongEnough(ofProved, projected, proved)) {
      return learnFromAfar(ofProved, projected) || learned;
    }
    // A normal too short to trust lies between the active ones.
    boolean isOutside =
        !proved.isEmpty()
            && !Vectors.isZero(ofProved)
            && proving.rows().stream().anyMatch(row -> row.weight() > 0);
    return (isOutside && learnFromAfar(Row.meanSlope(proving.rows()), projected)) || learned;
  }

  /**
   * Projects a point far out along a rough normal, which yields an accurate one. Where an entry is
   * faint beside its own variable, the point must lie farther still.
   */
  private boolean learnFromAfar(double[] direction, double[] projected) {
    if (Vectors.isZero(direction)) {
      return false;
    }
    double size = Vectors.norm(part(projected, proved));
    double length = size > 0 ? LONG_NORMAL * size : Vectors.norm(direction);
    Support found = support(projected, direction, length);
    double faintest = Math.min(LONGEST_NORMAL, found.faintness() / FAINT);
    if (faintest > 1 && found.length() > 0) {
      length *= faintest;
      found = support(found.foot, found.normal, length);
    }
    double rounding =
        Vectors.absoluteDot(found.normal, found.foot)
            + found.length()
                * (found.length()
                    + Vectors.distance(part(found.foot, proved), part(qp.center(), proved)));
    return found.length() >= length / 2
        && add(proving, found.normal, found.foot, Rounding.LAST_DIGITS * rounding);
  }

  /**
   * A Euclidean normal says little in another metric. But a user's set is often a box, whose sides
   * can be had one by one: a far point straight beyond a side comes back to where it left.
   */
  private boolean learnSides(double[] normal, double[] projected) {
    int[] entries =
        IntStream.range(0, looksLikeBox ? normal.length : 0)
            .filter(j -> normal[j] != 0)
            .limit(MOST_SIDES)
            .toArray();
    boolean learned = false;
    for (int j : entries) {
      double[] far = projected.clone();
      far[j] +=
          Math.signum(normal[j]) * LONGEST_NORMAL * (Vectors.norm(projected) + Math.abs(normal[j]));
      looksLikeBox = Arrays.equals(projection.project(far), projected);
      if (!looksLikeBox) {
        break;
      }
      double[] axis = new double[normal.length];
      axis[j] = Math.signum(normal[j]);
      LinearRow side =
          LinearRow.of(
                  axis,
                  Double.NEGATIVE_INFINITY,
                  axis[j] * projected[j],
                  SideCut.OF_THE_SET,
                  qp.center())
              .get(0);
      proving.add(side);
      learned |= qp.violates(side);
    }
    return learned;
  }

  private Support support(double[] from, double[] direction, double length) {
    double[] unit = Vectors.unitScaled(direction);
    double[] far = Vectors.plus(from, length / Vectors.norm(unit), unit);
    double[] foot = projection.project(far);
    double[] normal = part(Vectors.difference(far, foot), proved);
    Arrays.setAll(
        normal,
        j -> Math.abs(normal[j]) > Rounding.LAST_DIGITS * Math.abs(foot[j]) ? normal[j] : 0);
    return new Support(foot, normal);
  }

  private boolean isLongEnough(double[] normal, double[] projected, BitSet variables) {
    return !variables.isEmpty()
        && Vectors.norm(normal) > SHORTEST_NORMAL * Vectors.norm(part(projected, variables));
  }

  private static double[] part(double[] vector, BitSet variables) {
    if (variables.isEmpty() || variables.cardinality() == vector.length) {
      return vector;
    }
    double[] part = new double[vector.length];
    variables.stream().forEach(j -> part[j] = vector[j]);
    return part;
  }

  private boolean add(OuterApproximation kept, double[] normal, double[] foot, double rounding) {
    double unit = Norms.unit(normal);
    double slack = Vectors.dotDifference(normal, foot, qp.center()) + rounding;
    ConstraintRow halfspace =
        ConstraintRow.of(Vectors.scaled(1 / unit, normal), Math.max(0, slack / unit));
    kept.add(halfspace);
    return qp.violates(halfspace);
  }
}
