package org.inexp.core.internal.solve;

import java.util.Arrays;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.Query;

/** The objective as a phase sees it. Every value and cut passes here, to be counted and checked. */
public final class CheckedObjective {
  /** Iterates this many times larger than the start mean that a negative f falls without limit. */
  private static final double RUNAWAY = 1e30;

  /** Iterates this many times larger only suggest that. */
  private static final double FAR = 1e11;

  /** The data's last digits decide a value that they move by this share. */
  private static final double DECISIVE = 1e-3;

  /** The share by which a subgradient's ε may pass the one asked for, through a user's rounding. */
  private static final double EPSILON_SLACK = 1e-9;

  /** The share of the tolerance that rounding may take. */
  private static final double HARMLESS_ROUNDING = 0.1;

  /** Terms under this multiple of a value leave it nearly all its digits. */
  private static final double WORTH_DOUBLING = 100;

  private final Model model;
  private final Budget budget;
  private final Bracket bracket;
  private final Contradictions contradictions;
  private final boolean mayDouble;
  private final HiddenTerms hiddenTerms = new HiddenTerms();
  private boolean hasDoubled;
  private double startNorm;
  private double startValue;
  private long calls;

  /** The catalogue may be asked to double its digits, except under the paper's methods. */
  CheckedObjective(
      Model model,
      Budget budget,
      Bracket bracket,
      Contradictions contradictions,
      boolean mayDouble) {
    this.mayDouble = mayDouble;
    this.model = model;
    this.budget = budget;
    this.bracket = bracket;
    this.contradictions = contradictions;
  }

  long calls() {
    return calls;
  }

  /** Returns f(x). Its rounding is measured only when its subgradient is asked for. */
  public double value(double[] x) {
    count(x);
    return acceptValue(x, model.objective().value(x), 0);
  }

  /** Returns f(x), for a phase that has no use for its subgradient. */
  public double measuredValue(double[] x) {
    count(x);
    Answer answer = answer(x, Query.of(0));
    return acceptValue(x, answer.value(), answer.cancellation());
  }

  public TrialPoint evaluate(double[] x, Query query) {
    count(x);
    Answer answer = answer(x, query);
    return acceptCuts(x, acceptValue(x, answer.value(), answer.cancellation()), answer, query);
  }

  /** Returns an ε-subgradient at a point whose value is known. */
  public TrialPoint subgradient(double[] x, double value, double epsilon) {
    budget.enforce();
    Query query = Query.of(epsilon).withKnownValue(value);
    return acceptCuts(x, value, answer(x, query), query);
  }

  /** Returns the cut of the proximal step from w. */
  public Minorant proximalCut(double[] w, double t) {
    return accept(model.objective().proximalCut(w, t));
  }

  /**
   * Asks again, for twice the digits, where terms cancel so far that the tolerance would suffer.
   */
  private Answer answer(double[] x, Query query) {
    Answer answer = model.objective().answer(x, query);
    if (mayDouble && model.objective().isOpaque()) {
      double hidden = hiddenTerms.at(x, answer.value(), answer.subgradient().vector());
      return new Answer(
          answer.value(), answer.subgradient(), answer.cancellation() + hidden, answer.extraCuts());
    }
    boolean blurred =
        Rounding.LAST_DIGITS * answer.cancellation()
                > HARMLESS_ROUNDING * bracket.tolerance(answer.value())
            && answer.cancellation() > WORTH_DOUBLING * Math.abs(answer.value());
    boolean again = blurred && mayDouble && !query.precise();
    hasDoubled |= again || query.precise();
    return again ? model.objective().answer(x, query.withPrecision(true)) : answer;
  }

  /** Tells whether the best point and its value have left the start far behind, with no bound. */
  public boolean hasRunFar() {
    return !Double.isFinite(bracket.bound()) && isFar();
  }

  /** Tells whether they have gone so far that the data's last digits decide the value. */
  boolean restsOnLastDigits() {
    return hasDoubled
        && isFar()
        && Math.ulp(model.objective().answer(bracket.bestPoint(), Query.of(0)).cancellation())
            > DECISIVE * Math.abs(bracket.bestValue());
  }

  private boolean isFar() {
    return Vectors.maxAbs(bracket.bestPoint()) > FAR * startNorm
        && bracket.bestValue() < -Math.sqrt(FAR) * Math.abs(startValue);
  }

  boolean hasDoubled() {
    return hasDoubled;
  }

  private void count(double[] x) {
    if (calls == 0) {
      // However short the budget, the start is evaluated, so that there is a point to return.
      startNorm = 1 + Vectors.maxAbs(x);
    } else {
      budget.enforce();
    }
    calls++;
  }

  private double acceptValue(double[] x, double value, double cancellation) {
    double rounding = bracket.rounding(value, cancellation);
    boolean improves = bracket.isImprovedBy(value, rounding);
    boolean ranAway =
        improves
            && !Double.isFinite(bracket.bound())
            && Vectors.maxAbs(x) > RUNAWAY * startNorm * (value < 0 ? 1 : RUNAWAY);
    if (ranAway || (calls > 1 && value == Double.NEGATIVE_INFINITY)) {
      throw Show.fault(
          "The objective appears unbounded: it has reached %s and keeps improving. Check its sign and sense, or bound the set.",
          model.reported(value));
    }
    if (!Double.isFinite(model.reported(value))) {
      throw Show.fault(
          "objective returned %s in call %s. It must be finite at every point of the set.",
          model.reported(value), calls);
    }
    startValue = calls == 1 ? value : startValue;
    contradictions.checkValue(x, value, cancellation);
    if (calls == 1 || (improves && model.blocks().admits(x))) {
      bracket.replace(new Bracket.Incumbent(x, value, rounding));
    }
    return value;
  }

  private TrialPoint acceptCuts(double[] x, double value, Answer answer, Query query) {
    Subgradient s = answer.subgradient();
    if (!(s.epsilon() >= 0 && s.epsilon() <= query.epsilon() * (1 + EPSILON_SLACK))) {
      throw Show.fault(
          "subgradient reported epsilon = %s, but it must lie between 0 and the %s that was asked for.",
          s.epsilon(), query.epsilon());
    }
    answer.extraCuts().forEach(this::accept);
    Minorant cut = accept(Minorant.cut(x, value, answer.cancellation(), s));
    double rounding = bracket.rounding(value, answer.cancellation());
    if (Arrays.equals(x, bracket.bestPoint())) {
      bracket.replace(new Bracket.Incumbent(bracket.bestPoint(), bracket.bestValue(), rounding));
    }
    return new TrialPoint(value, rounding, s, cut, answer.extraCuts());
  }

  private Minorant accept(Minorant cut) {
    Require.answer("subgradient", model.sign(), cut.slope(), model.dimension());
    contradictions.checkCut(cut);
    return cut;
  }
}
