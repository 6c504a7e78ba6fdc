package org.inexp.core.internal.solve;

import java.util.List;
import java.util.Objects;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Piecewise.Pieces;
import org.jspecify.annotations.Nullable;

/** The objective as a method sees it: convex, counted, checked, and feeding the standing. */
public final class CheckedObjective {
  /** Iterates this many times larger than the start mean that f falls without limit. */
  private static final double RUNAWAY = 1e30;

  private final Objective objective;
  private final int sign;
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
      Problem problem, Budget budget, Standing standing, Contradictions contradictions) {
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
    return accept(x, objective.value(x));
  }

  /** Returns an ε-subgradient at a point whose value is known. */
  public Subgradient subgradient(double[] x, double value, double epsilon) {
    budget.check();
    return accept(x, value, objective.subgradient(x, epsilon), epsilon);
  }

  public Evaluation evaluate(double[] x, double epsilon) {
    count(x);
    return accept(x, objective.evaluate(x, epsilon), epsilon);
  }

  /** Evaluates f, and gives its next pieces above the floor if it knows them. */
  public Pieces pieces(double[] x, double epsilon, double floor, int most) {
    if (sign < 0 || !(objective instanceof Piecewise piecewise)) {
      return new Pieces(evaluate(x, epsilon), List.of());
    }
    count(x);
    Pieces raw = piecewise.pieces(x, floor, most);
    return new Pieces(accept(x, raw.top(), epsilon), raw.runnersUp());
  }

  private void count(double[] x) {
    if (calls == 0) {
      // However short the budget, the start is evaluated, so that there is a point to return.
      startSize = 1 + Vectors.maxAbs(x);
    } else {
      budget.check();
    }
    calls++;
  }

  private Evaluation accept(double[] x, Evaluation raw, double asked) {
    double value = accept(x, raw.value());
    return new Evaluation(value, accept(x, value, raw.subgradient(), asked));
  }

  private double accept(double[] x, double raw) {
    double value = sign * raw;
    boolean ranAway =
        value < standing.value()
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
    contradictions.noteValue(x, value);
    if (lastCut != null) {
      contradictions.checkCut(lastCut, x, value);
    }
    if (value < standing.bound() && standing.hasPoint()) {
      double size = lastCut == null ? 0 : lastCut.size() + Vectors.absoluteDot(lastCut.slope(), x);
      contradictions.checkBound(standing.bound(), size, value);
    }
    standing.offerPoint(x, value);
    if (value > worstValue) {
      worstPoint = x;
      worstValue = value;
    }
    return value;
  }

  private Subgradient accept(double[] x, double value, Subgradient raw, double asked) {
    Answers.checkVector("subgradient", raw.vector(), x.length);
    if (!(raw.epsilon() >= 0 && raw.epsilon() <= asked * (1 + 1e-9))) {
      throw new ProblemException(
          "subgradient reported epsilon = "
              + raw.epsilon()
              + ", but it must lie between 0 and the "
              + asked
              + " that was asked for.");
    }
    Subgradient s = new Subgradient(Vectors.scaled(sign, raw.vector()), raw.epsilon());
    Minorant cut = Minorant.cut(x, value, s);
    // A slope that is too flat shows at the best point, and one that is too steep at the worst.
    contradictions.checkCut(cut, standing.point(), standing.value());
    contradictions.checkCut(cut, worstPoint, worstValue);
    if (lastCut != null) {
      contradictions.checkCut(cut, lastCut.anchor(), lastValue);
    }
    lastCut = cut;
    lastValue = value;
    return s;
  }
}
