package org.inexp.core.internal.lp;

import java.util.Arrays;
import java.util.Optional;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.interior.Finish;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;

/**
 * Projects onto a polytope by one QP, and judges the answer from the data by its duality gap. It
 * only proposes points: no proof may rest on it. One thread at a time may use it.
 */
public final class PolytopeProjection {
  /** Answers are tried once the method's own gap is this share of the squared distance. */
  private static final double NEARLY = 1e-9;

  /** A gap of this share ends the steps, and one of the next is accepted when they end anyway. */
  private static final double ACCURATE = 1e-13;

  private static final double ACCEPTABLE = 1e-8;

  private final ScaledPolytope polytope;
  private final PolytopeForm form;

  /** The squared distance is Σ weightsⱼ(zⱼ − vⱼ)² in the scaled variables, up to a factor. */
  private final double[] weights;

  private final DataMatrix curvature;
  private final Lazy<Optional<InteriorPlan>> plan;

  /** A feasible point, and its gap beyond rounding as a share of its squared distance. */
  private record Answer(double[] z, double error) {}

  PolytopeProjection(ScaledPolytope polytope) {
    this.polytope = polytope;
    form = new PolytopeForm(polytope);
    double[] lengths = Vectors.unitScaled(polytope.units());
    weights = Vectors.multiplied(lengths, lengths);
    int n = weights.length;
    curvature = Entries.diagonal(weights);
    plan = new Lazy<>(() -> InteriorPlan.of(program(new double[n], new double[n])));
  }

  /** As a step from nearby, even the projection of a point just outside keeps its digits. */
  private SaddleForm program(double[] origin, double[] target) {
    double[] cost = Vectors.multiplied(weights, Vectors.difference(origin, target));
    return form.seenFrom(
        origin,
        new SaddleBuilder(cost.length).addLinear(1, cost, 0).addQuadratic(1, curvature).build());
  }

  /** Returns the point nearest to v, unless no factor fits or the QP is not solved accurately. */
  public Optional<double[]> project(double[] v) {
    double[] target = Vectors.divided(v, polytope.units());
    CheckedPoint clamped = new CheckedPoint(polytope, target);
    if (clamped.violation <= Rounding.INNER_PRODUCT) {
      return Optional.of(polytope.timesUnits(clamped.x));
    }
    double[] origin = clamped.x;
    return plan.get()
        .map(found -> found.reusedFor(program(origin, target)))
        .flatMap(found -> converge(found.start(new double[v.length]), origin, target))
        .map(polytope::timesUnits);
  }

  private Optional<double[]> converge(InteriorPoint method, double[] origin, double[] target) {
    double[] toTarget = Vectors.difference(target, origin);
    Answer best = new Answer(target, Double.POSITIVE_INFINITY);
    int attempts = 0;
    for (boolean advancing = true; ; advancing = method.step()) {
      if (!advancing || method.isWithin(NEARLY * squaredDistance(method.point(), toTarget))) {
        boolean isLast = ++attempts == InteriorMethod.ATTEMPTS || !advancing;
        best = better(best, answer(method.finish(), true, origin, target));
        if (isLast && best.error > ACCURATE) {
          best = better(best, answer(method.finish(), false, origin, target));
        }
        if (isLast || best.error <= ACCURATE) {
          return best.error <= ACCEPTABLE ? Optional.of(best.z) : Optional.empty();
        }
      }
    }
  }

  private static Answer better(Answer known, Answer next) {
    return next.error < known.error ? next : known;
  }

  /** Half the squared distance from the true projection is at most the gap. */
  private Answer answer(Finish finish, boolean snap, double[] origin, double[] target) {
    CheckedPoint point = form.checked(Vectors.plus(origin, 1, finish.point(snap)));
    if (!point.isFeasible()) {
      return new Answer(point.x, Double.POSITIVE_INFINITY);
    }
    CompensatedSums y = form.multipliers(finish, snap);
    double gap = 0;
    for (int i = 0; i < point.terms.length; i++) {
      double slack = Math.abs(point.above(i, y.get(i) > 0));
      if (Double.isFinite(slack)) {
        gap += Math.abs(y.get(i)) * Math.max(0, slack - Rounding.INNER_PRODUCT * point.terms[i]);
      } else {
        y.clear(i);
      }
    }
    // The Lagrangian is least at the free point, and within the bounds where that is clamped.
    double[] pull = polytope.reducedCosts(new double[target.length], y);
    double[] free = Vectors.difference(target, Vectors.divided(pull, weights));
    double[] least = polytope.bounds().clamp(free);
    double[] off = Vectors.difference(point.x, least);
    Arrays.setAll(
        off, j -> Math.abs(off[j]) <= Rounding.INNER_PRODUCT * Math.abs(point.x[j]) ? 0 : off[j]);
    for (int j = 0; j < off.length; j++) {
      gap += weights[j] * off[j] * (off[j] / 2 + (least[j] - free[j]));
    }
    return new Answer(point.x, gap == 0 ? 0 : gap / squaredDistance(point.x, target));
  }

  private double squaredDistance(double[] a, double[] b) {
    double[] difference = Vectors.difference(a, b);
    return Vectors.dot(Vectors.multiplied(weights, difference), difference);
  }
}
