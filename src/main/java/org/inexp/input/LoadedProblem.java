package org.inexp.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Problem;
import org.inexp.input.options.SolverOption;
import org.inexp.input.part.Shape;

/**
 * A problem, with all that its file says about it.
 *
 * @param solverOptions the file's own options by {@link SolverOption#key}, each well formed
 * @param labels one name for each variable, or none
 * @param shape present if the variables are the entries of a matrix, row by row
 * @param solution a known minimiser
 */
public record LoadedProblem(
    String name,
    String description,
    Problem problem,
    Map<String, String> solverOptions,
    List<String> labels,
    Optional<Shape> shape,
    Optional<double[]> solution,
    JavaScript javaScript) {

  /** Hands the labels on to the problem, whose results and messages use them. */
  public LoadedProblem {
    problem = labels.isEmpty() ? problem : problem.withLabels(labels);
  }

  /** How the problem's plugins run. */
  public enum JavaScript {
    UNUSED,
    COMPILED,
    INTERPRETED
  }
}
