package org.inexp.core.internal.ellipsoid;

import java.util.List;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.ellipsoid.EllipsoidFace.PathStart;
import org.inexp.core.internal.ellipsoid.EllipsoidFace.SolutionPath;
import org.inexp.core.internal.linalg.Norms;

/**
 * Minimises cᵀx over an ellipsoid, within x ≥ 0 if asked.
 *
 * <p>The answer is the minimiser of ½(x − x̄)ᵀQ(x − x̄) + t·cᵀx over x ≥ 0, for the t that puts it
 * on the boundary. Given the active set, that t has a closed form. The active set is found by
 * pivoting on wrong signs, starting from that of the last call. The answers on a thin ellipsoid
 * jump between its two ends, so the active set of the other end is kept too.
 */
public final class EllipsoidOracle implements LinearOracle {
  /** With more than this share of wrong signs, the last active set is a poor start. */
  private static final double POOR_START = 0.1;

  /** The unconstrained minimiser's signs replace an active set that differs in this share. */
  private static final double FAR_OFF = 0.25;

  /** The factor by which t moves while its bracket is open at one end. */
  private static final double EXPANSION = 16;

  /** So many block pivots may fail to cut the wrong signs before single pivots take over. */
  private static final int BLOCK_TRIES = 5;

  private static final int QUICK_PIVOTS = 30;
  private static final int SEARCH_STEPS = 200;

  private final EllipsoidForm form;
  private final PathStart atCentre;
  private final EllipsoidAnswers answers;
  private final Lazy<double[]> innermost = new Lazy<>(this::findInnermost);
  private EllipsoidFace face;
  private EllipsoidFace otherFace;

  public EllipsoidOracle(EllipsoidForm form, boolean nonnegative) {
    this.form = form;
    atCentre = new PathStart(new double[form.center.length], new double[form.center.length], 0);
    answers = new EllipsoidAnswers(form, nonnegative, this::innermost);
    face = new EllipsoidFace(form);
    otherFace = new EllipsoidFace(form);
  }

  /** Returns the point of the set nearest the centre in Q's norm, or throws if the set is empty. */
  public double[] innermost() {
    return innermost.get().clone();
  }

  private double[] findInnermost() {
    if (answers.withinBounds(form.center)) {
      return answers.pointAt(atCentre.offset());
    }
    form.requireDefinite();
    PathStart nearest = solveAt(new double[form.center.length], 0).start();
    if (nearest.level() > 1 + form.rounding(nearest.offset())) {
      throw new ProblemException(
          "The set is empty: the ellipsoid has no point with x ≥ 0. Move its center or"
              + " make Q smaller.");
    }
    return answers.pointAt(nearest.offset());
  }

  @Override
  public Vertex minimize(double[] direction) {
    form.requireDefinite();
    double[] inside = innermost();
    if (Vectors.maxAbs(direction) == 0) {
      return Vertex.exact(inside);
    }
    double[] c = Vectors.unitScaled(direction);
    Vertex answer = answers.nonnegative() ? warmStarted(c) : coldStarted(c);
    return new Vertex(answer.point(), answer.error() * Norms.unit(direction));
  }

  private Vertex warmStarted(double[] c) {
    SolutionPath path = face.path(c);
    double t = path.tAtLevel(1);
    List<Integer> wrong = face.wrongSigns(path, t, 1);
    if (!(t > 0 && Double.isFinite(t)) || wrong.size() > POOR_START * c.length) {
      return coldStarted(c);
    }
    if (wrong.isEmpty()) {
      return answers.onPath(c, path, t);
    }
    face.flip(wrong);
    return pivot(c, t);
  }

  /** Minimises over the whole ellipsoid. If that breaks x ≥ 0, its signs pick a face to try. */
  private Vertex coldStarted(double[] c) {
    double[] descent = Vectors.scaled(-1, form.solve(c));
    SolutionPath whole =
        new SolutionPath(atCentre, descent, new double[c.length], -Vectors.dot(c, descent));
    double t = whole.tAtLevel(1);
    double[] x = Vectors.plus(form.center, t, descent);
    if (answers.withinBounds(x)) {
      return answers.onPath(c, whole, t);
    }
    if (2 * face.differencesFrom(x).size() > x.length) {
      EllipsoidFace left = face;
      face = otherFace;
      otherFace = left;
    }
    List<Integer> differences = face.differencesFrom(x);
    if (differences.size() > FAR_OFF * x.length) {
      face.flip(differences);
    }
    return pivot(c, t);
  }

  /** Pivots with t following the boundary, which is quick but may cycle; then searches safely. */
  private Vertex pivot(double[] c, double guess) {
    double t = guess;
    for (int k = 0; k < QUICK_PIVOTS; k++) {
      SolutionPath path = face.path(c);
      double boundary = path.tAtLevel(1);
      t = Double.isFinite(boundary) ? boundary : t;
      List<Integer> wrong = face.wrongSigns(path, t, 1);
      if (wrong.isEmpty()) {
        if (t == boundary && t > 0) {
          return answers.onPath(c, path, t);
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
    Vertex best = better(answers.atInnermost(c), answers.certified(c, innermost(), t, atCentre));
    for (int step = 0; step < SEARCH_STEPS && low < t && t < high && best.error() > 0; step++) {
      SolutionPath path = solveAt(c, t);
      double boundary = path.tAtLevel(1);
      if (boundary > 0
          && Double.isFinite(boundary)
          && face.wrongSigns(path, boundary, 1).isEmpty()) {
        return answers.onPath(c, path, boundary);
      }
      if (t <= boundary) {
        low = t;
        best = better(best, answers.onPath(c, path, t));
      } else {
        high = t;
      }
      if (low < boundary && boundary < high) {
        t = boundary;
      } else if (Double.isInfinite(high)) {
        t *= EXPANSION;
      } else {
        t = low == 0 ? t / EXPANSION : Math.sqrt(low) * Math.sqrt(high);
      }
    }
    return best;
  }

  private static Vertex better(Vertex first, Vertex second) {
    return second.error() < first.error() ? second : first;
  }

  /**
   * Finds the active set for a fixed t by block principal pivoting (Júdice and Pires, 1994). When
   * whole blocks stop helping, single flips of the last wrong coordinate make it finite. Only
   * rounding can then cause a cycle, so the longer it goes on, the more counts as a tie.
   */
  private SolutionPath solveAt(double[] c, double t) {
    int fewest = Integer.MAX_VALUE;
    int tries = 0;
    for (int pivot = 0; pivot < 1000 + 50 * c.length; pivot++) {
      SolutionPath path = face.path(c);
      List<Integer> wrong =
          face.wrongSigns(path, t, Math.scalb(1.0, Math.max(0, -tries) / c.length));
      if (wrong.isEmpty()) {
        return path;
      }
      tries = wrong.size() < fewest ? BLOCK_TRIES : tries - 1;
      fewest = Math.min(fewest, wrong.size());
      face.flip(tries > 0 ? wrong : wrong.subList(wrong.size() - 1, wrong.size()));
    }
    throw new ProblemException(
        "The ellipsoid's Q is too ill-conditioned for its oracle. Rescale the variables.");
  }
}
