package org.inexp.core.set;

import java.util.List;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Norms;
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
  private final EllipsoidAnswers answers;
  private EllipsoidFace face;
  private EllipsoidFace otherFace;
  private double @Nullable [] innermost;

  EllipsoidOracle(EllipsoidForm form, double[] center, boolean nonnegative) {
    this.form = form;
    this.center = center;
    this.nonnegative = nonnegative;
    answers = new EllipsoidAnswers(form, center, nonnegative, this::innermost);
    face = new EllipsoidFace(form, center);
    otherFace = new EllipsoidFace(form, center);
  }

  /** Returns the point of the set nearest the centre in Q's norm, or throws if the set is empty. */
  double[] innermost() {
    if (innermost == null) {
      double[] offset = new double[center.length];
      if (!answers.withinBounds(center)) {
        form.requireDefinite();
        Line line = settle(new double[center.length], 0);
        offset = line.offset();
        if (line.level() > 1 + form.rounding(offset)) {
          throw new ProblemException(
              "The set is empty: the ellipsoid has no point with x ≥ 0. Move its center or"
                  + " make Q smaller.");
        }
      }
      innermost = answers.pointAt(offset);
    }
    return innermost.clone();
  }

  @Override
  public Vertex minimize(double[] direction) {
    form.requireDefinite();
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
      return answers.onBoundary(c, line, face::gradient);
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
    if (answers.withinBounds(x)) {
      return answers.onBoundary(c, whole, form::times);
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
          return answers.onBoundary(c, line, face::gradient);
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
    Vertex best = better(answers.atInnermost(c), answers.certified(c, innermost(), t, form::times));
    for (int step = 0; step < SEARCH_STEPS && low < t && t < high && best.error() > 0; step++) {
      Line line = settle(c, t);
      double reach = line.reach(1);
      if (reach > 0 && Double.isFinite(reach) && face.wrongSigns(line, reach).isEmpty()) {
        return answers.onBoundary(c, line, face::gradient);
      }
      if (t <= reach) {
        low = t;
        best = better(best, answers.onLine(c, line, t, face::gradient));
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
}
