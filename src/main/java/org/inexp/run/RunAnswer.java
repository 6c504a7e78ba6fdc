package org.inexp.run;

import java.util.List;
import org.inexp.core.Condition;
import org.inexp.core.Result;
import org.inexp.core.WeightedVertex;

/**
 * What a run has found, beyond its figures. Each part may be empty.
 *
 * @param x the best point
 * @param conditions how the constraints stand at x; none unless it is a proven optimum
 * @param primal the mean of the subproblems' solutions
 * @param mixture the LO oracle's answers that make up x, heaviest first
 */
public record RunAnswer(
    double[] x, List<Condition> conditions, double[] primal, List<WeightedVertex> mixture) {

  public static final RunAnswer NONE = at(new double[0]);

  /** Returns an answer that is only a point. */
  public static RunAnswer at(double[] x) {
    return new RunAnswer(x, List.of(), new double[0], List.of());
  }

  /** Returns a result's answer, but for its mixture, which takes time to find. */
  public static RunAnswer of(Result result) {
    return new RunAnswer(result.x(), result.conditions(), result.primal(), List.of());
  }

  public RunAnswer withMixture(List<WeightedVertex> vertices) {
    return new RunAnswer(x, conditions, primal, vertices);
  }
}
