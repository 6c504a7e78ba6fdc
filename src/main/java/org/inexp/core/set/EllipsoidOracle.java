package org.inexp.core.set;

import java.util.List;
import java.util.function.UnaryOperator;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.set.EllipsoidFace.Line;
import org.jspecify.annotations.Nullable;

/**
 * Minimises cᵀx over an ellipsoid, within x ≥ 0 if asked.
 *
 * <p>The answer is the minimiser of ½(x − x̄)ᵀQ(x − x̄) + t·cᵀx over x ≥ 0, for the t that puts it
 * on the boundary. Once its zeros are known, that t has a closed form. The zeros are found by
 * pivoting on wrong signs, starting from those of the last call. The answers on a thin ellipsoid
 * jump between its two ends, so the face of the end that was left is kept too.
 */
final class EllipsoidOracle implements LinearOracle {
  private static final int QUICK_PIVOTS = 30;
  private static final int SEARCH_STEPS = 200;

  private final EllipsoidForm form;
  private final double[] center;
  private final boolean nonnegative;
  private EllipsoidFace face;
  private EllipsoidFace otherFace;
  private double @Nullable [] innermost;

  EllipsoidOracle(EllipsoidForm form, double[] center, boolean nonnegative) {
    this.form = form;
    this.center = center;
    this.nonnegative = nonnegative;
    face = new EllipsoidFace(form, center);
    otherFace = new EllipsoidFace(form, center);
  }

  /** Returns the point of the set nearest the centre in Q's norm, or throws if the set is empty. */
  double[] innermost() {
    if (innermost == null) {
      double[] offset = new double[center.length];
      if (!withinBounds(center)) {
        Line line = settle(new double[center.length], 0);
        offset = line.offset();
        if (line.level() > 1 + form.rounding(offset)) {
          throw new ProblemException(
              "The set is empty: the ellipsoid has no point with x ≥ 0. Move its center or make Q smaller.");
        }
      }
      innermost = pointAt(offset);
    }
    return innermost.clone();
  }

  @Override
  public Vertex minimize(double[] direction) {
    double[] inside = innermost();
    if (Vectors.maxAbs(direction) == 0) {
      return Vertex.exact(inside);
    }
    double[] c = Vectors.unitScaled(direction);
    Vertex answer = nonnegative ? nearLastFace(c) : afresh(c);
    return new Vertex(answer.point(), answer.error() * Norms.unit(direction));
  }

  private Vertex nearLastFace(double[] c) {
    Line line = face.line(c);
    double t = line.reach(1);
    if (!(t > 0 && Double.isFinite(t))) {
      return afresh(c);
    }
    List<Integer> wrong = face.wrongSigns(line, t);
    if (wrong.isEmpty()) {
      return onBoundary(c, line, face::gradient);
    }
    if (10 * wrong.size() > c.length) {
      return afresh(c);
    }
    face.flip(wrong);
    return onFace(c, t);
  }

  /** Minimises over the whole ellipsoid. If that breaks x ≥ 0, its signs pick a face to try. */
  private Vertex afresh(double[] c) {
    double[] descent = Vectors.scaled(-1, form.solve(c));
    double[] zeros = new double[c.length];
    Line whole = new Line(zeros, descent, zeros, zeros, 0, -Vectors.dot(c, descent));
    double t = whole.reach(1);
    double[] x = Vectors.plus(center, t, descent);
    if (withinBounds(x)) {
      return onBoundary(c, whole, form::times);
    }
    if (2 * face.differencesFrom(x).size() > x.length) {
      EllipsoidFace left = face;
      face = otherFace;
      otherFace = left;
    }
    List<Integer> differences = face.differencesFrom(x);
    if (4 * differences.size() > x.length) {
      face.flip(differences);
    }
    return onFace(c, t);
  }

  /** Pivots with t following the boundary, which is quick but may cycle; then searches safely. */
  private Vertex onFace(double[] c, double guess) {
    double t = guess;
    for (int pivot = 0; pivot < QUICK_PIVOTS; pivot++) {
      Line line = face.line(c);
      double reach = line.reach(1);
      t = Double.isFinite(reach) ? reach : t;
      List<Integer> wrong = face.wrongSigns(line, t);
      if (wrong.isEmpty()) {
        if (t == reach && t > 0) {
          return onBoundary(c, line, face::gradient);
        }
        break;
      }
      face.flip(wrong);
    }
    return search(c, t > 0 ? t : guess);
  }

  /** Brackets the t of the boundary: the form's value at the minimiser never falls as t grows. */
  private Vertex search(double[] c, double guess) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double t = guess;
    Vertex best = better(atInnermost(c), certified(c, innermost(), t, form::times));
    for (int step = 0; step < SEARCH_STEPS && low < t && t < high && best.error() > 0; step++) {
      Line line = settle(c, t);
      double reach = line.reach(1);
      if (reach > 0 && Double.isFinite(reach) && face.wrongSigns(line, reach).isEmpty()) {
        return onBoundary(c, line, face::gradient);
      }
      if (t <= reach) {
        low = t;
        best = better(best, answer(c, line, t, face::gradient));
      } else {
        high = t;
      }
      if (low < reach && reach < high) {
        t = reach;
      } else if (Double.isInfinite(high)) {
        t *= 16;
      } else {
        t = low == 0 ? t / 16 : Math.sqrt(low) * Math.sqrt(high);
      }
    }
    return best;
  }

  /** No point of the set is farther from the innermost, in Q's norm, than √(1 − its level). */
  private Vertex atInnermost(double[] c) {
    double[] offset = Vectors.difference(innermost(), center);
    double room = Math.max(0, 1 - level(innermost())) + form.rounding(offset);
    return new Vertex(innermost(), Math.sqrt(room * form.inverseSquareCeiling(c)));
  }

  private static Vertex better(Vertex first, Vertex second) {
    return second.error() < first.error() ? second : first;
  }

  /**
   * Finds the zeros for a fixed t by block principal pivoting (Júdice and Pires, 1994). When whole
   * blocks stop helping, single flips of the last wrong coordinate make it finite. Only rounding
   * can then cause a cycle, so the longer it goes on, the more counts as a tie.
   */
  private Line settle(double[] c, double t) {
    int fewest = Integer.MAX_VALUE;
    int patience = 0;
    for (int pivot = 0; pivot < 1000 + 50 * c.length; pivot++) {
      Line line = face.line(c);
      List<Integer> wrong =
          face.wrongSigns(line, t, Math.scalb(1.0, Math.max(0, -patience) / c.length));
      if (wrong.isEmpty()) {
        return line;
      }
      patience = wrong.size() < fewest ? 5 : patience - 1;
      fewest = Math.min(fewest, wrong.size());
      face.flip(patience > 0 ? wrong : wrong.subList(wrong.size() - 1, wrong.size()));
    }
    throw new ProblemException(
        "The ellipsoid's Q is too ill-conditioned for its oracle. Rescale the variables.");
  }

  private Vertex onBoundary(double[] c, Line line, UnaryOperator<double[]> timesQ) {
    return answer(c, line, line.reach(1), timesQ);
  }

  /**
   * Takes the bound at t, where the signs are right, and only then steps back by the rounding of
   * the form: on a thin ellipsoid the least move would spoil the bound.
   */
  private Vertex answer(double[] c, Line line, double t, UnaryOperator<double[]> timesQ) {
    double[] offset = line.offsetAt(t);
    Vertex certified = certified(c, Vectors.plus(center, 1, offset), t, timesQ);
    double safe = line.reach(1 - form.rounding(offset));
    double[] x = feasible(line.offsetAt(safe > 0 ? Math.min(safe, t) : 0));
    return new Vertex(
        x, Math.max(0, certified.error() + Vectors.dotDifference(c, x, certified.point())));
  }

  /**
   * A tie may leave an entry just below 0. Raising it can leave a thin ellipsoid, so draw it in.
   */
  private double[] feasible(double[] offset) {
    double[] x = pointAt(offset);
    double excess = withinBounds(Vectors.plus(center, 1, offset)) ? 0 : level(x) - 1;
    if (excess <= 0) {
      return x;
    }
    return Vectors.between(x, innermost(), excess / (excess + Math.max(0, 1 - level(innermost()))));
  }

  private double level(double[] x) {
    double[] offset = Vectors.difference(x, center);
    return Vectors.dot(offset, form.times(offset));
  }

  /**
   * Bounds a point's error by duality: for any m ≥ 0, the least value is at least (c − m)ᵀx̄ − ‖c −
   * m‖ in the norm of Q⁻¹. Only a small residual passes through Q⁻¹, which keeps this accurate.
   */
  private Vertex certified(double[] c, double[] x, double t, UnaryOperator<double[]> timesQ) {
    double[] offset = Vectors.difference(x, center);
    double[] gradient = timesQ.apply(offset);
    double[] residual = Vectors.plus(gradient, t, c);
    for (int i = 0; nonnegative && i < x.length; i++) {
      residual[i] = x[i] == 0 ? Math.min(0, residual[i]) : residual[i];
    }
    double level = Vectors.dot(offset, gradient);
    double cross = Vectors.dot(residual, offset);
    double dualNorm =
        Math.sqrt(Math.max(0, level - 2 * cross + form.inverseSquareCeiling(residual)));
    double error = Math.max(0, cross - level + dualNorm + form.rounding(offset)) / t;
    // With c ≥ 0 the orthant alone bounds the value by 0: tight where the ellipsoid is slack.
    boolean orthantBounds = nonnegative && withinBounds(c);
    return new Vertex(x, orthantBounds ? Math.min(error, Vectors.dot(c, x)) : error);
  }

  private boolean withinBounds(double[] x) {
    return !nonnegative || x[Selection.indexOfMin(x)] >= 0;
  }

  private double[] pointAt(double[] offset) {
    double[] x = Vectors.plus(center, 1, offset);
    for (int i = 0; nonnegative && i < x.length; i++) {
      x[i] = Math.max(0, x[i]);
    }
    return x;
  }
}
