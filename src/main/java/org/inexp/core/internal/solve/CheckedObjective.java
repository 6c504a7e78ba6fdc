package org.inexp.core.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Grouping;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.Primal;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.warm.Lessons;
import org.jspecify.annotations.Nullable;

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

  /** No subproblem need be solved to less than this share of the tolerance. */
  private static final double LEAST_ERROR = 0.05;

  private final Model model;
  private final Grouping grouping;
  private final Budget budget;
  private final Bracket bracket;
  private final Contradictions contradictions;
  private final boolean mayDouble;
  private final HiddenTerms hiddenTerms = new HiddenTerms();
  private boolean hasDoubled;
  private double startNorm;
  private double startValue;
  private long calls;
  private @Nullable Primal firstPrimal;

  /** The point of the latest call, and what it found. */
  private double[] latestPoint = new double[0];

  private Estimate latest = Estimate.exact(0);

  private double errorOfBest;

  /** Under the paper's methods the sum stays whole, and the catalogue never doubles its digits. */
  CheckedObjective(
      Model model,
      Budget budget,
      Bracket bracket,
      Contradictions contradictions,
      boolean isOurMethod) {
    mayDouble = isOurMethod;
    grouping =
        isOurMethod
            ? Grouping.of(model.objective(), model.dimension())
            : Grouping.undivided(model.objective());
    this.model = model;
    this.budget = budget;
    this.bracket = bracket;
    this.contradictions = contradictions;
  }

  long calls() {
    return calls;
  }

  public Grouping grouping() {
    return grouping;
  }

  /** Returns the error of the best value. */
  double errorOfBest() {
    return errorOfBest;
  }

  /** Returns f(x). Its rounding is measured only when its subgradient is asked for. */
  public double value(double[] x) {
    count(x);
    return acceptValue(x, model.objective().estimate(x, leastError()), 0);
  }

  /** Returns f(x), for a phase that has no use for its subgradient. */
  public double measuredValue(double[] x) {
    count(x);
    return acceptValue(x, answer(x, Query.of(0)).whole());
  }

  public TrialPoint evaluate(double[] x, Query query) {
    count(x);
    Grouping.Answers answers = answer(x, query);
    return acceptCuts(x, acceptValue(x, answers.whole()), answers, query);
  }

  /**
   * Returns an ε-subgradient at a point whose value is known. A subproblem's cuts come from its
   * latest solution, so it is solved again if it has been elsewhere since.
   */
  public TrialPoint subgradient(double[] x, double value, double epsilon) {
    if (model.objective().hasSubproblem() && !Arrays.equals(x, latestPoint)) {
      return evaluate(x, Query.of(epsilon));
    }
    budget.enforce();
    Query query =
        Query.of(epsilon)
            .withKnown(model.objective().hasSubproblem() ? latest : Estimate.exact(value));
    return acceptCuts(x, value, answer(x, query), query);
  }

  /** Asks a group of the catalogue's terms alone, which counts as no f call. */
  public TrialPoint.Part evaluateGroup(int group, double[] x, Query query) {
    budget.enforce();
    return part(x, grouping.groups().get(group).answer(x, query));
  }

  private double leastError() {
    return LEAST_ERROR * (bracket.hasPoint() ? bracket.tolerance() : bracket.tolerance(0));
  }

  /** Returns the cut of the proximal step from w. */
  public Minorant proximalCut(double[] w, double t) {
    return accept(model.objective().proximalCut(w, t));
  }

  /**
   * Asks again, for twice the digits, where terms cancel so far that the tolerance would suffer.
   */
  private Grouping.Answers answer(double[] x, Query asked) {
    Query query = asked.withTolerance(Math.max(asked.tolerance(), leastError()));
    Grouping.Answers answers = grouping.answer(x, query);
    Answer answer = answers.whole();
    if (mayDouble && model.objective().isOpaque()) {
      return answers.blurredBy(hiddenTerms.at(x, answer.value(), answer.slope().dense()));
    }
    boolean blurred =
        Rounding.LAST_DIGITS * answer.cancellation()
                > HARMLESS_ROUNDING * bracket.tolerance(answer.value())
            && answer.cancellation() > WORTH_DOUBLING * Math.abs(answer.value());
    boolean again = blurred && mayDouble && !query.precise();
    hasDoubled |= again || query.precise();
    return again ? grouping.answer(x, query.withPrecision(true)) : answers;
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

  Lessons.Origin origin() {
    return new Lessons.Origin(startNorm, startValue);
  }

  /** Measures distances from the start of an earlier solve. */
  void beganAt(Lessons.Origin origin) {
    startNorm = origin.norm();
    startValue = origin.value();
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

  private double acceptValue(double[] x, Answer answer) {
    return acceptValue(x, new Estimate(answer.value(), answer.error()), answer.cancellation());
  }

  private double acceptValue(double[] x, Estimate estimate, double cancellation) {
    latestPoint = x;
    latest = estimate;

    double value = estimate.error() > 0 ? estimate.value() + estimate.error() : estimate.value();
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
      errorOfBest = estimate.error();
    }
    return value;
  }

  private TrialPoint acceptCuts(double[] x, double value, Grouping.Answers answers, Query query) {
    Answer answer = answers.whole();
    Subgradient s = answer.subgradient();
    if (!(s.epsilon() >= 0 && s.epsilon() <= query.epsilon() * (1 + EPSILON_SLACK))) {
      throw Show.fault(
          "subgradient reported epsilon = %s, but it must lie between 0 and the %s that was asked for.",
          s.epsilon(), query.epsilon());
    }
    answer.extraCuts().forEach(this::accept);
    Minorant cut = accept(answer.cut(x));
    firstPrimal = firstPrimal == null ? answer.primal() : firstPrimal;
    answer.primal().requireLengthsOf(firstPrimal);
    double rounding = bracket.rounding(value, answer.cancellation());
    if (Arrays.equals(x, bracket.bestPoint())) {
      bracket.replace(new Bracket.Incumbent(bracket.bestPoint(), bracket.bestValue(), rounding));
    }
    List<TrialPoint.Part> parts =
        grouping.size() == 1
            ? List.of(new TrialPoint.Part(value, cut, answer.extraCuts()))
            : answers.groups().stream().map(own -> part(x, own)).toList();
    return new TrialPoint(value, answer.error(), rounding, s, cut, parts);
  }

  private TrialPoint.Part part(double[] x, Answer answer) {
    answer
        .extraCuts()
        .forEach(
            cut -> Require.answer("subgradient", model.sign(), cut.slope(), model.dimension()));
    return new TrialPoint.Part(answer.safeValue(), answer.cut(x), answer.extraCuts());
  }

  private Minorant accept(Minorant cut) {
    Require.answer("subgradient", model.sign(), cut.slope(), model.dimension());
    contradictions.checkCut(cut);
    return cut;
  }
}
