package org.inexp.core.internal.subgradient;

import java.util.Optional;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Solve;

/** Rule 2: the step's target is the known optimal value f*. */
final class PolyakStep implements StepRule {
  private final Bracket bracket;
  private final TargetStep step;
  private final double optimum;
  private boolean stuck;

  PolyakStep(Solve solve) {
    bracket = solve.bracket();
    step = TargetStep.of(solve, 1);
    optimum =
        solve
            .optimum()
            .orElseThrow(
                () ->
                    new ProblemException(
                        "Polyak's step needs the optimal value. Give it as optimum, or use the dynamic step, which needs none."));
  }

  @Override
  public Optional<Ending> ending() {
    double excess = bracket.bestValue() - optimum;
    if (excess < -bracket.tolerance()) {
      return Optional.of(
          Ending.stalled(
              "This point is better than the given optimum, so that value is wrong. Correct it, or use the dynamic step."));
    }
    if (excess <= bracket.tolerance()) {
      return Optional.of(
          Ending.converged(
              "The objective is within tolerance of the given optimum; no bound proves it."));
    }
    if (stuck) {
      return Optional.of(
          Ending.stalled(
              "Polyak's step no longer moves the point. The given optimum may be out of reach."));
    }
    return Optional.empty();
  }

  @Override
  public double largestEpsilon(int k, double value) {
    return step.largestEpsilon(k, value - optimum);
  }

  @Override
  public double stepSize(int k, double value, double subgradientNorm) {
    return step.stepSize(k, value - optimum, subgradientNorm);
  }

  @Override
  public void stepped(double length, double moved) {
    stuck = moved == 0;
  }
}
