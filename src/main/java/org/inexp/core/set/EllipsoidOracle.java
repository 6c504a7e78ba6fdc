package org.inexp.core.set;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.EllipsoidFace.Line;
import org.jspecify.annotations.Nullable;

/**
 * Minimises cᵀx over an ellipsoid, within x ≥ 0 if asked.
 *
 * <p>The answer is the minimiser of ½(x − x̄)ᵀQ(x − x̄) + t·cᵀx over x ≥ 0, for the t that puts it
 * on the boundary. Once its zeros are known, that t has a closed form. The zeros are found by
 * pivoting on wrong signs, starting from those of the last call.
 */
final class EllipsoidOracle implements LinearOracle {
  private static final int QUICK_PIVOTS = 30;
  private static final int SEARCH_STEPS = 200;

  private final EllipsoidForm form;
  private final double[] center;
  private final boolean nonnegative;
  private final EllipsoidFace face;
  private double @Nullable [] innermost;

  EllipsoidOracle(EllipsoidForm form, double[] center, boolean nonnegative) {
    this.form = form;
    this.center = center;
    this.nonnegative = nonnegative;
    face = new EllipsoidFace(form, center);
  }

  /** Returns the point of the set nearest the centre in Q's norm, or throws if the set is empty. */
  double[] innermost() {
    if (innermost == null) {
      double[] offset = new double[center.length];
      if (!withinBounds(offset)) {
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
    double[] descent = Vectors.scaled(-1, form.solve(c));
    double[] zeros = new double[c.length];
    Line whole = new Line(zeros, descent, zeros, zeros, 0, -Vectors.dot(c, descent));
    double t = whole.reach(1);
    Vertex answer = withinBounds(whole.offsetAt(t)) ? onBoundary(c, whole) : onFace(c, t);
    return new Vertex(
        answer.point(), answer.error() * (Vectors.maxAbs(direction) / Vectors.maxAbs(c)));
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
          return onBoundary(c, line);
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
    Vertex best = certified(c, innermost(), t);
    for (int step = 0; step < SEARCH_STEPS && low < t && t < high && best.error() > 0; step++) {
      Line line = settle(c, t);
      double reach = line.reach(1);
      if (reach > 0 && Double.isFinite(reach) && face.wrongSigns(line, reach).isEmpty()) {
        return onBoundary(c, line);
      }
      if (t <= reach) {
        low = t;
        Vertex candidate = certified(c, pointAt(line.offsetAt(t)), t);
        best = candidate.error() < best.error() ? candidate : best;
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

  /**
   * Finds the zeros for a fixed t by block principal pivoting (Júdice and Pires, 1994). When whole
   * blocks stop helping, single flips of the last wrong coordinate make it finite.
   */
  private Line settle(double[] c, double t) {
    int fewest = Integer.MAX_VALUE;
    int patience = 0;
    for (int pivot = 0; pivot < 1000 + 50 * c.length; pivot++) {
      Line line = face.line(c);
      List<Integer> wrong = face.wrongSigns(line, t);
      if (wrong.isEmpty()) {
        return line;
      }
      patience = wrong.size() < fewest ? 5 : patience - 1;
      fewest = Math.min(fewest, wrong.size());
      if (patience < -2 && onlyRounding(line, t)) {
        return line;
      }
      face.flip(patience > 0 ? wrong : wrong.subList(wrong.size() - 1, wrong.size()));
    }
    throw new ProblemException(
        "The ellipsoid's Q is too ill-conditioned for its oracle. Rescale the variables.");
  }

  /**
   * Tells whether the wrong signs are those of a tie: the point is as good as optimal for this t.
   */
  private boolean onlyRounding(Line line, double t) {
    double[] offset = line.offsetAt(t);
    double[] multipliers = Vectors.plus(line.multipliers(), t, line.multiplierSlopes());
    for (int i : face.wrongSigns(line, t)) {
      double root = Math.sqrt(form.rows()[i][i]);
      if (Math.min((center[i] + offset[i]) * root, multipliers[i] / root) < -1e-10) {
        return false;
      }
    }
    return true;
  }

  private Vertex onBoundary(double[] c, Line line) {
    double t = line.reach(1);
    double safe = line.reach(1 - form.rounding(line.offsetAt(t)));
    return certified(c, pointAt(line.offsetAt(safe > 0 ? safe : 0)), t);
  }

  /**
   * Bounds a point's error by duality: for any m ≥ 0, the least value is at least (c − m)ᵀx̄ − ‖c −
   * m‖ in the norm of Q⁻¹. Only a small residual passes through Q⁻¹, which keeps this accurate.
   */
  private Vertex certified(double[] c, double[] x, double t) {
    double[] offset = Vectors.difference(x, center);
    double[] gradient = form.times(offset);
    double[] residual = Vectors.plus(gradient, t, c);
    for (int i = 0; nonnegative && i < x.length; i++) {
      residual[i] = x[i] == 0 ? Math.min(0, residual[i]) : residual[i];
    }
    double level = Vectors.dot(offset, gradient);
    double cross = Vectors.dot(residual, offset);
    double dualNorm = Math.sqrt(Math.max(0, level - 2 * cross + form.inverseSquare(residual)));
    double error = Math.max(0, cross - level + dualNorm + form.rounding(offset)) / t;
    // With c ≥ 0 the orthant alone bounds the value by 0, which is tight where the ellipsoid is
    // slack.
    boolean orthantBounds = nonnegative && Arrays.stream(c).allMatch(value -> value >= 0);
    return new Vertex(x, orthantBounds ? Math.min(error, Vectors.dot(c, x)) : error);
  }

  private boolean withinBounds(double[] offset) {
    return !nonnegative
        || Arrays.stream(Vectors.plus(center, 1, offset)).allMatch(value -> value >= 0);
  }

  private double[] pointAt(double[] offset) {
    double[] x = Vectors.plus(center, 1, offset);
    return nonnegative ? Arrays.stream(x).map(value -> Math.max(0, value)).toArray() : x;
  }
}
