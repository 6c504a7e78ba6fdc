package org.inexp.core.internal.plan;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.internal.bundle.BundleMethod;
import org.inexp.core.internal.feasibility.FeasibleStart;
import org.inexp.core.internal.model.ConvexFunction.Kind;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.SaddleForms;
import org.inexp.core.internal.plan.MethodDescriptor.Guarantee;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.projection.StartingPoint;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Ending;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.splitting.Splitting;
import org.inexp.core.internal.subgradient.SubgradientMethod;

/** Picks the phases for a model and the options, and runs them in turn over one solve. */
public final class Planner {
  /** Below this dimension the kinks are few, and cuts end the solve sooner than splitting does. */
  private static final int SMALLEST_FOR_SPLITTING = 100;

  private Planner() {}

  /** The paper's methods keep the problem's own units, in which their parameters are given. */
  public static Result solve(Problem problem, Options options, Listener listener, Control control) {
    Model model =
        Model.of(problem, MethodDescriptor.of(options).guarantee() == Guarantee.PROVEN_GAP);
    Solve solve = new Solve(problem, model, options, listener, control);
    try {
      return solve.run(Planner::run);
    } catch (Restated restated) {
      return solve.restated(restated.model).run(Planner::run);
    }
  }

  /** Leaves a solve that has not begun, for one of the same problem in another form. */
  private static final class Restated extends RuntimeException {
    final transient Model model;

    Restated(Model model) {
      super(null, null, false, false);
      this.model = model;
    }
  }

  private static Ending run(Solve solve) {
    if (solve.options().method() == Options.Method.BUNDLE) {
      solve
          .model()
          .opened()
          .filter(any -> solve.options().projection() == ProjectionKind.AUTO)
          .ifPresent(
              opened -> {
                throw new Restated(opened);
              });
    } else if (!solve.model().constraints().isEmpty()) {
      throw new ProblemException(
          "The paper's methods take no side constraints. Use the bundle method, which is the default: leave out step and preset, or set method to bundle.");
    }
    InexactProjection.checkAvailable(solve);
    StartingPoint.find(solve);
    FeasibleStart.find(solve);
    if (solve.options().method() == Options.Method.BUNDLE && InitialCut.provesAgain(solve)) {
      return Ending.PROVEN;
    }
    Iterator<Function<Solve, Ending>> phases = phases(solve).iterator();
    Ending ending;
    do {
      ending = phases.next().apply(solve);
    } while (ending.handsOver() && phases.hasNext());
    return ending;
  }

  /** Each phase goes on from where the one before has handed over. */
  private static List<Function<Solve, Ending>> phases(Solve solve) {
    return switch (MethodDescriptor.of(solve.options()).guarantee()) {
      case PROVEN_GAP ->
          suitsSplitting(solve)
              ? List.of(Splitting::run, Planner::byCutsOrWeights)
              : List.of(Planner::byCutsOrWeights);
      // With no gap to go by, the steps come to rest on a faint slope as they do at the optimum.
      case COMPLEXITY_BOUND ->
          solve.set().hasOracle()
              ? List.of(SubgradientMethod::run)
              : List.of(SubgradientMethod::run, BundleMethod::confirm);
    };
  }

  /** A projection that was asked for by name is the bundle method's. */
  private static Ending byCutsOrWeights(Solve solve) {
    Optional<SaddleForm> form =
        solve.options().projection() == ProjectionKind.AUTO
            ? SaddleForms.of(solve.model(), solve.constraints().region())
            : Optional.empty();
    return form.isPresent() ? CheapestPhase.run(solve, form.get()) : BundleMethod.run(solve);
  }

  /** Splitting has no stopping test of its own, so it needs a proof. */
  private static boolean suitsSplitting(Solve solve) {
    ProjectionKind asked = solve.options().projection();
    return solve.model().objective().kind() == Kind.PROXIMAL
        && solve.model().dimension() >= SMALLEST_FOR_SPLITTING
        && solve.set().hasOracle()
        && solve.model().constraints().isEmpty()
        && solve.set().hasProjection()
        && (asked == ProjectionKind.AUTO || asked == ProjectionKind.EXACT);
  }
}
