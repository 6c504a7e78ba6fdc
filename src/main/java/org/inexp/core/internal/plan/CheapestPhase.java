package org.inexp.core.internal.plan;

import java.util.Optional;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.bundle.BundleMethod;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.Pace;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.weights.CoordinateAscent;
import org.inexp.core.internal.weights.InteriorPhase;

/**
 * Solves a piecewise linear-quadratic problem by the phase that should cost least. The
 * interior-point method's cost is nearly certain. Cuts and coordinate ascent may cost far less, or
 * never end: they go first where they look cheaper, and hand over when their pace says otherwise.
 */
final class CheapestPhase {
  /** What a phase on weights must save, in nominal seconds. Small problems stay with the cuts. */
  private static final double OVERHEAD = 0.1;

  private final Solve solve;
  private final SaddleForm form;
  private final Lazy<Optional<InteriorPlan>> interior;
  private final double leastCost;

  private CheapestPhase(Solve solve, SaddleForm form) {
    this.solve = solve;
    this.form = form;
    interior = new Lazy<>(() -> InteriorPlan.of(form));
    leastCost = OVERHEAD + InteriorPhase.seconds(form, InteriorPlan.leastSeconds(form));
  }

  static Ending run(Solve solve, SaddleForm form) {
    return new CheapestPhase(solve, form).run();
  }

  private double interiorCost() {
    return interior
        .get()
        .map(plan -> OVERHEAD + InteriorPhase.seconds(form, plan.seconds()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Ending run() {
    BundleCost bundle = new BundleCost(solve, form);
    double ascent = OVERHEAD + CoordinateAscent.seconds(form).orElse(Double.POSITIVE_INFINITY);
    double cheapest = Math.min(ascent, bundle.expected());
    Optional<Ending> ofBundle = Optional.empty();

    if (cheapest <= leastCost || cheapest <= interiorCost()) {
      if (ascent < bundle.expected()) {
        CoordinateAscent.run(
            solve,
            form,
            new Pace(
                leastCost, () -> Math.min(interiorCost(), Math.max(leastCost, bundle.expected()))));
      } else {
        ofBundle = runBundle(bundle);
      }
    }
    Bracket bracket = solve.bracket();
    double before = bracket.bestValue();
    if (!bracket.isProven()) {
      interior.get().ifPresent(plan -> InteriorPhase.run(solve, form, plan));
    }
    // What the bundle method has said holds for its own point only.
    boolean hasMoved = bracket.bestValue() < before - bracket.tolerance();
    return bracket.isProven()
        ? Ending.PROVEN
        : ofBundle.filter(any -> !hasMoved).orElseGet(() -> BundleMethod.run(solve));
  }

  /** Returns how the bundle method ended, unless it was too slow to get there. */
  private Optional<Ending> runBundle(BundleCost cost) {
    Bracket bracket = solve.bracket();
    Pace pace = new Pace(leastCost, this::interiorCost);
    Ending ending =
        BundleMethod.runUntil(
            solve, () -> pace.isTooSlow(cost.spent(), bracket.gap() / bracket.tolerance()));
    return pace.wasTooSlow() ? Optional.empty() : Optional.of(ending);
  }
}
