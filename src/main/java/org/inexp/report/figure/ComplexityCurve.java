package org.inexp.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.inexp.core.Phase;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.inexp.core.paper.ComplexityBounds;
import org.inexp.input.options.SolverOption;
import org.inexp.report.layer.Extent;
import org.inexp.report.text.Numbers;
import org.inexp.run.Run;
import org.inexp.run.history.OuterTrace.Column;

/**
 * The paper's worst-case bound on |best f − f*| for a run.
 *
 * @param values the bound at each row of the trace; NaN where it says nothing
 * @param note the constants that it rests on, or why there is none
 */
record ComplexityCurve(double[] values, String note) {
  static ComplexityCurve of(Run run) {
    MethodDescriptor method = run.summary().method();
    if (method.guarantee() != MethodDescriptor.Guarantee.COMPLEXITY_BOUND) {
      return none("The paper's complexity bounds cover only its subgradient method.");
    }
    Map<String, Double> used = run.methodParameters();
    if (used.isEmpty()) {
      return none("The complexity bound appears once a run has ended.");
    }
    double distance = run.distanceBound();
    int count = coveredRows(run);
    double[] norms = run.trace().column(Column.SUBGRADIENT_NORM);
    double norm = Extent.of(Arrays.copyOf(norms, count)).high();
    if (!Double.isFinite(distance + norm)) {
      return none("The complexity bound needs a bounded set, or the problem's solution.");
    }
    String mu =
        run.summary().options().getOrDefault(SolverOption.MU.key(), SolverOption.MU.defaultText());
    double rho = used.getOrDefault("nu", Double.NaN) + 2 * Double.parseDouble(mu);
    double alpha = used.getOrDefault("alpha", Double.NaN);
    double beta = used.getOrDefault("beta", Double.NaN);
    String constants =
        "The paper's bound takes c as the largest subgradient norm seen, and the distance to x* as at most "
            + Numbers.brief(distance)
            + ".";
    return switch (method.step().orElseThrow()) {
      case EXOGENOUS ->
          new ComplexityCurve(
              ComplexityBounds.exogenous(norm, distance, rho, k -> alpha / (k + 1), count),
              constants);
      case POLYAK ->
          new ComplexityCurve(ComplexityBounds.polyak(norm, distance, beta, count), constants);
      case DYNAMIC -> {
        double[] delta = run.trace().column(Column.DELTA);
        int from =
            ComplexityBounds.dynamicIterations(
                norm, distance, rho, k -> beta, k -> delta[k], count);
        yield dynamic(used.getOrDefault("delta0", Double.NaN), from, count, constants);
      }
    };
  }

  /** The dynamic rule's bound is one value, δ₀, from one iteration on. */
  private static ComplexityCurve dynamic(double delta0, int from, int count, String constants) {
    if (from >= count) {
      return none(
          "For the dynamic rule, the paper's bound starts only after this many iterations.");
    }
    double[] values = new double[count];
    Arrays.fill(values, 0, from, Double.NaN);
    Arrays.fill(values, from, count, delta0);
    return new ComplexityCurve(
        values, constants + " For the dynamic rule it is a guide: its proof has gaps.");
  }

  /**
   * Counts the iterates of the first phase, which is the step rule's. It stops where a very long
   * trace begins to skip iterations, since the bounds sum over all of them.
   */
  private static int coveredRows(Run run) {
    List<Phase> plan = run.summary().outcome().plan();
    int last = plan.size() > 1 ? plan.get(0).iterations() : Integer.MAX_VALUE;
    double[] iterations = run.trace().column(Column.ITERATION);
    int count = 0;
    while (count < iterations.length && count <= last && iterations[count] == count) {
      count++;
    }
    return count;
  }

  private static ComplexityCurve none(String reason) {
    return new ComplexityCurve(new double[0], reason);
  }
}
