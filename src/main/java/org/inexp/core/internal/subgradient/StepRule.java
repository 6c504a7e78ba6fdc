package org.inexp.core.internal.subgradient;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;

/**
 * A rule for the step size tₖ. In each iteration its methods are called in the order given here.
 */
sealed interface StepRule permits ExogenousStep, PolyakStep, DynamicStep {
  /** Takes note of f(xₖ). After OSCILLATION or RESTART, xₖ becomes the record point. */
  default Event observe(double value) {
    return Event.NONE;
  }

  /** Returns the rule's own reason to stop, if it has one. */
  default Optional<Ending> ending() {
    return Optional.empty();
  }

  /** Returns the largest εₖ that the rule allows. */
  double largestEpsilon(int k, double value);

  /** Returns tₖ. */
  double stepSize(int k, double value, double subgradientNorm);

  /** Takes note of a step: the length ‖tₖsₖ‖ that it set out with, and ‖xₖ₊₁ − xₖ‖. */
  default void stepped(double length, double moved) {}

  /** Returns the numbers that it would need to go on in another solve. */
  default List<Double> state() {
    return List.of();
  }

  /** Takes those back, in place of its first ones. */
  default void resume(List<Double> state) {}

  /** Returns the rule that the options name, given x₀ and an exact subgradient there. */
  static StepRule of(Solve solve, double[] start, double[] slope) {
    return switch (solve.options().step()) {
      case EXOGENOUS -> new ExogenousStep(solve, start, slope);
      case POLYAK -> new PolyakStep(solve);
      case DYNAMIC -> new DynamicStep(solve, start, slope);
    };
  }
}
