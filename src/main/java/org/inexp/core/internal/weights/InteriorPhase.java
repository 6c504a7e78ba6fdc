package org.inexp.core.internal.weights;

import java.util.Optional;
import org.inexp.core.internal.interior.Finish;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.inexp.core.internal.saddle.DualPoint;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Bracket;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.PhaseKind;
import org.inexp.core.internal.solve.Solve;

/** Drives the interior-point method until its point and weights prove each other optimal. */
public final class InteriorPhase {
  private static final Ending GIVES_UP =
      Ending.handOver("The interior-point steps no longer narrow the gap.");

  /** The method's own gap must be under this share of the tolerance before an answer is tried. */
  private static final double NEARLY = 0.5;

  /** Steps that take less, in nominal seconds, go on to this share, where snapping mostly works. */
  private static final double CHEAP_STEP = 2e-3;

  private static final double WELL_WITHIN = 1e-3;

  /** So many answers are tried, one after each step. */
  private static final int ATTEMPTS = 6;

  /** A sample is solved until its gap is this share of what sampling loses. */
  private static final double ROUGHLY = 0.1;

  /** Choosing the rows, checking them and the proof take as long as so many passes over all. */
  private static final int PASSES_FOR_SCREENING = 45;

  private final Solve solve;
  private final Bracket bracket;
  private final SaddleForm form;
  private final Proposals proposals;
  private final DependentColumns columns;

  private InteriorPhase(Solve solve, SaddleForm form) {
    this.solve = solve;
    this.form = form;
    bracket = solve.bracket();
    columns = new DependentColumns(solve);
    proposals = new Proposals(solve, form, PhaseKind.INTERIOR_POINT);
  }

  /** Returns its time on a nominal machine, given that of the method on the whole form. */
  public static double seconds(SaddleForm form, double onTheWhole) {
    double share = Screening.share(form);
    return share * onTheWhole + (share < 1 ? PASSES_FOR_SCREENING * form.passSeconds() : 0);
  }

  public static Ending run(Solve solve, SaddleForm form, InteriorPlan plan) {
    InteriorPhase phase = new InteriorPhase(solve, form);
    if (Screening.share(form) < 1) {
      phase.solveByScreening();
    }
    if (!solve.bracket().isProven()) {
      phase.converge(Screen.none(form), plan, solve.set().start());
    }
    return solve.bracket().isProven() ? Ending.PROVEN : GIVES_UP;
  }

  private void solveByScreening() {
    Screening screening = new Screening(form);
    Optional<double[]> pilot = InteriorPlan.of(screening.sample()).flatMap(this::solveRoughly);
    Optional<Screen> screen = pilot.flatMap(screening::around);
    while (screen.isPresent() && !bracket.isProven()) {
      Screen current = screen.get();
      double before = bracket.bestValue();
      Optional<double[]> found =
          InteriorPlan.of(current.reduced())
              .map(plan -> converge(current, plan, screening.pilot()));
      screen =
          bracket.isProven()
              ? Optional.empty()
              : found.flatMap(end -> screening.after(end, bracket.bestValue() < before));
    }
  }

  private Optional<double[]> solveRoughly(InteriorPlan plan) {
    InteriorPoint method = columns.start(plan, solve.set().start());
    double loss = (double) form.variables() / plan.form().pieces();
    while (!method.isWithin(
        Math.max(bracket.tolerance(method.value()), ROUGHLY * loss * Math.abs(method.value())))) {
      if (!step(method, plan)) {
        return Optional.empty();
      }
    }
    double[] pilot = method.finish().point(false);
    proposals.stepTo(proposals.feasible(pilot), method.stepSize());
    return Optional.of(pilot);
  }

  /** Steps until the gap is closed or cannot be. Returns the last iterate. */
  private double[] converge(Screen screen, InteriorPlan plan, double[] start) {
    InteriorPoint method = columns.start(plan, start);
    double share = plan.secondsForAStep() < CHEAP_STEP ? WELL_WITHIN : NEARLY;
    int attempts = 0;
    for (boolean advancing = true; ; advancing = step(method, plan)) {
      double tolerance = bracket.tolerance(method.value());
      if (method.isWithin(advancing ? share * tolerance : tolerance)) {
        Finish finish = method.finish();
        if (answer(screen, finish, method) || ++attempts == ATTEMPTS || !advancing) {
          return method.point();
        }
      } else if (!advancing) {
        return method.point();
      } else if (screen.isNone() && proposals.canChartABound()) {
        prove(method.finish().weights(false));
      }
    }
  }

  private boolean step(InteriorPoint method, InteriorPlan plan) {
    solve.checkIterationLimit();
    boolean advancing = method.step();
    proposals.earn(plan.secondsForAStep());
    if (advancing && proposals.canChartAPoint()) {
      double[] point = method.point();
      proposals.stepTo(
          proposals
              .feasible(point)
              .or(
                  () ->
                      method.isFeasible() && proposals.canCorrectAPoint()
                          ? proposals.feasible(method.finish().point(false))
                          : Optional.empty()),
          method.stepSize());
    }
    return advancing;
  }

  /** Offers a point and weights, snapped first. Tells whether further steps would be of no use. */
  private boolean answer(Screen screen, Finish finish, InteriorPoint method) {
    double tolerance = bracket.tolerance(method.value());
    for (boolean snap : new boolean[] {true, false}) {
      if (snap || bracket.bestValue() - method.value() > NEARLY * tolerance) {
        proposals.stepTo(proposals.feasible(finish.point(snap)), method.stepSize());
      }
    }
    if (bracket.bestValue() - method.value() > 2 * tolerance) {
      return screen.isWrongAt(method.point());
    }
    if (Math.abs(bracket.bestValue()) <= tolerance) {
      // A perfect fit has weights that all fade, and never cancel.
      prove(DualPoint.of(new double[form.variables()], new double[form.pieces()]));
    }
    for (boolean snap : new boolean[] {true, false}) {
      if (snap || !bracket.isProven()) {
        prove(screen.expand(finish.weights(snap)));
      }
    }
    return bracket.isProven();
  }

  private void prove(DualPoint dual) {
    solve.prover().proveByWeights(form, dual, columns.areDependent());
  }
}
