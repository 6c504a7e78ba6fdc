package org.inexp.core.internal.weights;

import java.util.Optional;
import org.inexp.core.Iteration.Event;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Nominal;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/**
 * Checks the points that a method proposes for a saddle form, and charts as many as it can afford.
 */
final class Proposals {
  /** Charting may take this share of a method's time, and so many nominal seconds besides. */
  private static final double CHARTING_SHARE = 0.1;

  private static final double FREE_SECONDS = 0.005;

  /** Where a proof takes less, the few steps of the interior-point method are charted in full. */
  private static final double UNNOTICED = 0.002;

  /** These take as long as so many passes over the data. */
  private static final int PASSES_FOR_A_CORRECTION = 6;

  private static final int PASSES_FOR_A_PROOF = 40;

  private final Solve solve;
  private final SaddleForm form;
  private final Bounds bounds;
  private final double passSeconds;
  private double credit;

  /** Begins a phase, at the start or where the phase before has left off. */
  Proposals(Solve solve, SaddleForm form, PhaseKind kind) {
    this.solve = solve;
    this.form = form;
    bounds = solve.constraints().region().tightestBounds();
    passSeconds = form.passSeconds() + Nominal.sparse(10.0 * (form.pieces() + form.variables()));
    boolean isSmall =
        kind == PhaseKind.INTERIOR_POINT && PASSES_FOR_A_PROOF * passSeconds <= UNNOTICED;
    credit = isSmall ? Double.POSITIVE_INFINITY : FREE_SECONDS;
    solve.trace().begin(kind, "none");
    if (!solve.trace().isOpen()) {
      InitialCut.visit(solve, solve.set().start());
    }
  }

  /** Notes work that the method has done. */
  void earn(double seconds) {
    credit += CHARTING_SHARE * seconds;
  }

  /**
   * Tells whether the chart can afford a point that the solve does not need, and charges for it.
   */
  boolean canChartAPoint() {
    return spend(2 * passSeconds);
  }

  /** Likewise for correcting a point that misses its rows. */
  boolean canCorrectAPoint() {
    return spend(PASSES_FOR_A_CORRECTION * passSeconds);
  }

  /** Likewise for a bound. Points come first, so it must leave as much again. */
  boolean canChartABound() {
    return credit >= 2 * PASSES_FOR_A_PROOF * passSeconds
        && spend(PASSES_FOR_A_PROOF * passSeconds);
  }

  private boolean spend(double seconds) {
    boolean affordable = credit >= seconds;
    credit -= affordable ? seconds : 0;
    return affordable;
  }

  /** Returns the user's variables, within their bounds, if they then meet all conditions. */
  Optional<double[]> feasible(double[] point) {
    double[] all = form.withinBounds(point);
    double[] x = bounds.clamp(all);
    System.arraycopy(x, 0, all, 0, x.length);
    return Double.isFinite(Vectors.maxAbs(all)) && form.meetsRows(all)
        ? Optional.of(x)
        : Optional.empty();
  }

  /** Ends the open iteration. The next is at a feasible point, or else stays at the best. */
  void stepTo(Optional<double[]> next, double stepSize) {
    solve.checkIterationLimit();
    double[] x = next.orElse(solve.bracket().bestPoint());
    solve.trace().close(stepSize, x, Projected.exact(x));
    double value =
        next.isPresent() ? solve.objective().measuredValue(x) : solve.bracket().bestValue();
    solve.trace().open(x, value, Event.NONE);
  }
}
