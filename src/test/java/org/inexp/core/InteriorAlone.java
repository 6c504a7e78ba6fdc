package org.inexp.core;

import org.inexp.core.internal.feasibility.FeasibleStart;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Model;
import org.inexp.core.internal.model.SaddleForms;
import org.inexp.core.internal.projection.StartingPoint;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.solve.Solve;
import org.inexp.core.internal.weights.InteriorPhase;

/** Runs the interior-point phase with no other, on a problem of any size. */
public final class InteriorAlone {
  private InteriorAlone() {}

  public static boolean appliesTo(Problem problem) {
    Model model = Model.of(problem, true);
    return SaddleForms.of(model, FeasibleRegion.of(model)).isPresent();
  }

  public static Result solve(Problem problem) {
    return solve(problem, Options.defaults(), new Listener() {}, new Control());
  }

  public static Result solve(Problem problem, Options options, Listener listener, Control control) {
    return new Solve(problem, Model.of(problem, true), options, listener, control)
        .run(
            solve -> {
              StartingPoint.find(solve);
              FeasibleStart.find(solve);
              SaddleForm form =
                  SaddleForms.of(solve.model(), solve.constraints().region()).orElseThrow();
              return InteriorPhase.run(solve, form, InteriorPlan.of(form).orElseThrow());
            });
  }
}
