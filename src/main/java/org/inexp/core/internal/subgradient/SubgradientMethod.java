package org.inexp.core.internal.subgradient;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.Options;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.solve.TrialPoint;
import org.inexp.core.internal.warm.Lessons;
import org.jspecify.annotations.Nullable;

/** The Subgradient-InexP method, the paper's Algorithm 1. */
public final class SubgradientMethod {
  private final Solve solve;
  private final Bracket bracket;
  private final Epsilons epsilons;
  private final WindowBounds bounds;
  private int k;
  private double[] x;
  private double value;

  /** An exact subgradient at x, where one came with the value. */
  private @Nullable TrialPoint known;

  private SubgradientMethod(Solve solve) {
    this.solve = solve;
    bracket = solve.bracket();
    epsilons = new Epsilons(solve.options());
    bounds = new WindowBounds(solve);
    x = solve.set().start();
    solve.parameter("nu", solve.options().nu());
  }

  public static Ending run(Solve solve) {

    return new SubgradientMethod(solve).begin();
  }

  /** A continued run takes up the earlier k, and the state of the same rule. */
  private Ending begin() {
    InexactProjection projection = InexactProjection.of(solve);
    solve.trace().begin(PhaseKind.SUBGRADIENT, projection.label());
    StepRule rule = StepRule.of(solve, x, firstSlope()); // Step 0
    Options options = solve.options();
    String name =
        List.of(options.step(), options.paperPreset(), options.delta0(), options.pathBound())
            .toString();
    solve
        .memory()
        .steps(name)
        .ifPresent(
            earlier -> {
              k = earlier.count();
              rule.resume(earlier.state());
              bounds.resume(k, earlier.stretches());
            });
    try {
      return iterate(rule, projection);
    } finally {
      solve.memory().keep(new Lessons.Steps(name, k, rule.state(), bounds.stretches()));
    }
  }

  private Ending iterate(StepRule rule, InexactProjection projection) {
    for (; ; k++) {
      Event event = rule.observe(trustedValue());
      if (event == Event.OSCILLATION || event == Event.RESTART) {
        returnToRecord();
      }
      solve.trace().open(x, value, event);
      Optional<Ending> ending = rule.ending();

      // Step 1
      Minorant cut =
          cut(ending.isPresent() ? 0 : epsilons.next(k, rule.largestEpsilon(k, trustedValue())));
      double subgradientNorm = Vectors.norm(cut.slope());
      if (subgradientNorm == 0) {
        boolean coversBest =
            bracket.bestValue() - cut.safeValueAt(x)
                <= bracket.tolerance() + Rounding.LAST_DIGITS * Math.abs(value);
        ending = Optional.of(coversBest ? Ending.ZERO_SUBGRADIENT : Ending.ROUNDED_VALUE);
      }
      if (ending.isPresent() || solve.trace().index() == solve.options().maxIterations()) {
        bounds.prove(cut);
      }
      if (ending.isPresent() || (bracket.isProven() && !solve.options().paperPreset())) {
        return ending.orElse(Ending.PROVEN);
      }
      solve.checkIterationLimit();
      double stepSize = rule.stepSize(k, trustedValue(), subgradientNorm);
      bounds.add(k, cut, stepSize);
      solve.recovery().addStep(stepSize, cut.primal());
      double[] trial = Vectors.plus(x, -stepSize, cut.slope());
      if (!Double.isFinite(Vectors.maxAbs(trial))) {
        return Ending.stalled(
            "The step overflowed: the subgradient is too small for the distance to the target.");
      }
      Projected next = projection.project(k, x, trial);
      rule.stepped(stepSize * subgradientNorm, Vectors.distance(next.point(), x));
      solve.trace().close(stepSize, trial, next);

      moveTo(solve.model().blocks().restore(next.point())); // Step 2
    }
  }

  /** Evaluates x₀ exactly: the rules' defaults, and so ε₀, depend on its subgradient and gap. */
  private double[] firstSlope() {
    TrialPoint first = evaluate();
    solve.memory().confirm(first);
    bounds.prove(first.cut());
    return first.cut().slope();
  }

  private TrialPoint evaluate() {
    known = solve.objective().evaluate(x, Query.of(0));
    value = known.value();
    return known;
  }

  private void moveTo(double[] point) {
    x = point;
    if (solve.options().mu() == 0) {
      evaluate();
    } else {
      value = solve.objective().value(x);
      known = null;
    }
  }

  /** Returns f(xₖ) for the rules. A value below the record was not believed, and must not lead. */
  private double trustedValue() {
    return Math.max(value, bracket.bestValue());
  }

  private void returnToRecord() {
    x = bracket.bestPoint();
    value = bracket.bestValue();
    known = null;
  }

  /**
   * Returns the cut of an ε-subgradient. That is zero only if exact, or it would prove too little.
   */
  private Minorant cut(double epsilon) {
    TrialPoint sample =
        known != null && epsilon == 0 ? known : solve.objective().subgradient(x, value, epsilon);
    while (sample.subgradient().epsilon() > 0 && Vectors.isZero(sample.cut().slope())) {
      double negligible = Math.max(bracket.tolerance(), Math.ulp(value));
      double smaller = epsilons.below(sample.subgradient().epsilon(), negligible);
      sample = solve.objective().subgradient(x, value, smaller);
    }
    solve.trace().subgradient(sample.subgradient());
    return sample.cut();
  }
}
