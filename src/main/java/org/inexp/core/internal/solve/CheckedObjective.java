package org.inexp.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Numeral;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Measurable.Measured;
import org.inexp.core.internal.solve.Piecewise.Pieces;
import org.jspecify.annotations.Nullable;

/** The objective as a method sees it: convex, counted, checked, and feeding the standing. */
public final class CheckedObjective {
  /** Iterates this many times larger than the start mean that f falls without limit. */
  private static final double RUNAWAY = 1e30;

  private final Objective objective;
  private final int sign;
  private final Predicate<double[]> admits;
  private final Budget budget;
  private final Standing standing;
  private final Contradictions contradictions;
  private @Nullable Minorant lastCut;
  private double lastValue;
  private double[] worstPoint = new double[0];
  private double worstValue = Double.NEGATIVE_INFINITY;
  private double startSize;
  private long calls;

  CheckedObjective(
      Problem problem,
      Predicate<double[]> admits,
      Budget budget,
      Standing standing,
      Contradictions contradictions) {
    this.admits = admits;
    objective = problem.objective();
    sign = problem.sense().sign();
    this.budget = budget;
    this.standing = standing;
    this.contradictions = contradictions;
  }

  long calls() {
    return calls;
  }

  double[] lastSlope() {
    return Objects.requireNonNull(lastCut).slope();
  }

  public double value(double[] x) {
    count(x);
    return accept(x, objective.value(x), 0);
  }

  /** Returns an ε-subgradient at a point whose value is known. */
  public Sample subgradient(double[] x, double value, double epsilon) {
    budget.enforce();
    Measured raw =
        objective instanceof Measurable own
            ? own.measure(x, epsilon)
            : new Measured(new Evaluation(value, objective.subgradient(x, epsilon)), 0);
    return accept(x, value, raw, epsilon, List.of());
  }

  public Sample evaluate(double[] x, double epsilon) {
    count(x);
    return accept(x, Measurable.measure(objective, x, epsilon), epsilon, List.of());
  }

  /** Evaluates f, and gives its next pieces above the floor if it knows them. */
  public Sample pieces(double[] x, double epsilon, double floor, int most) {
    if (sign < 0 || !(objective instanceof Piecewise piecewise)) {
      return evaluate(x, epsilon);
    }
    count(x);
    Pieces raw = piecewise.pieces(x, floor, most);
    double value = raw.top().value();
    return accept(
        x,
        new Measured(raw.top(), piecewise.termSize(x, raw.top())),
        epsilon,
        raw.runnersUp().stream()
            .map(s -> Minorant.cut(x, value, Vectors.absoluteDot(s.vector(), x), s))
            .toList());
  }

  private void count(double[] x) {
    if (calls == 0) {
      // However short the budget, the start is evaluated, so that there is a point to return.
      startSize = 1 + Vectors.maxAbs(x);
    } else {
      budget.enforce();
    }
    calls++;
  }

  private Sample accept(double[] x, Measured raw, double asked, List<Minorant> runnersUp) {
    return accept(x, accept(x, raw.evaluation().value(), raw.termSize()), raw, asked, runnersUp);
  }

  private double accept(double[] x, double raw, double termSize) {
    double value = sign * raw;
    double doubt = standing.doubt(value, termSize);
    boolean ranAway =
        standing.isImprovedBy(value, doubt)
            && !Double.isFinite(standing.bound())
            && Vectors.maxAbs(x) > RUNAWAY * startSize;
    if (ranAway || (calls > 1 && value == Double.NEGATIVE_INFINITY)) {
      throw new ProblemException(
          "The objective appears unbounded: it has reached "
              + Contradictions.number(raw)
              + " and keeps improving. Check its sign and sense, or bound the set.");
    }
    if (!Double.isFinite(value)) {
      throw new ProblemException(
          "objective returned "
              + raw
              + " in call "
              + calls
              + ". It must be finite at every point of the set.");
    }
    contradictions.noteValue(x, Math.abs(value) + termSize);
    if (lastCut != null) {
      contradictions.checkCut(lastCut, x, value);
    }
    if (value < standing.bound() && standing.hasPoint()) {
      double size = lastCut == null ? 0 : lastCut.size() + Vectors.absoluteDot(lastCut.slope(), x);
      contradictions.checkBound(standing.bound(), size, value);
    }

    if (calls == 1 || (standing.isImprovedBy(value, doubt) && admits.test(x))) {
      standing.improve(x, value);
      standing.setDoubt(doubt);
    }
    if (value > worstValue) {
      worstPoint = x;
      worstValue = value;
    }
    return value;
  }

  private Sample accept(
      double[] x, double value, Measured measured, double asked, List<Minorant> runnersUp) {
    Subgradient raw = measured.evaluation().subgradient();
    Answers.checkVector("subgradient", raw.vector(), x.length);
    if (!(raw.epsilon() >= 0 && raw.epsilon() <= asked * (1 + 1e-9))) {
      throw new ProblemException(
          "subgradient reported epsilon = "
              + Numeral.of(raw.epsilon())
              + ", but it must lie between 0 and the "
              + Numeral.of(asked)
              + " that was asked for.");
    }
    Subgradient s = new Subgradient(Vectors.scaled(sign, raw.vector()), raw.epsilon());
    Minorant cut = Minorant.cut(x, value, measured.termSize(), s);
    // A slope that is too flat shows at the best point, and one that is too steep at the worst.
    contradictions.checkCut(cut, standing.point(), standing.value());
    contradictions.checkCut(cut, worstPoint, worstValue);
    if (lastCut != null) {
      contradictions.checkCut(cut, lastCut.anchor(), lastValue);
    }
    lastCut = cut;
    lastValue = value;
    double doubt = standing.doubt(value, measured.termSize());
    if (Arrays.equals(x, standing.point())) {
      // A value that was asked for alone is measured only now.
      standing.setDoubt(doubt);
    }
    return new Sample(value, doubt, s, cut, runnersUp);
  }
}
