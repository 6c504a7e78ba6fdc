package org.inexp.core.internal.solve;

import java.util.Optional;
import org.inexp.core.internal.model.Primal;

/** Picks the mean of the subproblems' solutions that a result reports. */
public final class PrimalRecovery {
  private final Bracket bracket;
  private final Primal.Mean ofSteps = new Primal.Mean();
  private Primal suggested = Primal.NONE;

  PrimalRecovery(Bracket bracket) {
    this.bracket = bracket;
  }

  /** Takes note of a step of the subgradient method. */
  public void addStep(double stepSize, Primal solutions) {
    if (stepSize > 0 && Double.isFinite(stepSize)) {
      ofSteps.add(stepSize, solutions);
    }
  }

  /** Takes note of a phase's own mean, for the case that no certificate is found. */
  public void suggest(Primal mean) {
    suggested = mean.parts().isEmpty() ? suggested : mean;
  }

  /** A proof's weights come first, since they make the mean feasible and optimal. */
  Primal best() {
    Primal stepped = ofSteps.get();
    return bracket.isProven() || stepped.parts().isEmpty()
        ? certified().orElse(suggested)
        : stepped;
  }

  /** Any thread may ask for this. */
  Optional<Primal> certified() {
    return bracket.certificate().map(proof -> proof.aggregate().minorant().primal());
  }
}
