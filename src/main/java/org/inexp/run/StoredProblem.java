package org.inexp.run;

import java.util.List;
import java.util.Map;
import org.inexp.core.Sense;

/**
 * What a run keeps of its problem: enough to present the answer and to solve it again.
 *
 * @param version the product's version
 * @param folder the base of relative paths in parameters
 * @param dimension 0 if the problem did not load
 * @param labels one for each variable, or none
 * @param rows with columns, the shape of a matrix variable; 0 for a vector
 * @param optimum f* as the user gave it, or NaN
 * @param solution x* as the user gave it, or empty
 * @param sources the text of the problem's own file, then of its plugins, by path
 * @param checksums the SHA-256 of each data file, by path
 * @param parameterValues every parameter that the plugins declared, defaults included
 */
public record StoredProblem(
    String version,
    String folder,
    String description,
    Sense sense,
    int dimension,
    List<String> labels,
    int rows,
    int columns,
    double optimum,
    double[] solution,
    Map<String, String> sources,
    Map<String, String> checksums,
    Map<String, String> parameterValues) {

  /** Tells whether it came from code, and not from a file that could be solved again. */
  public boolean hasNoSource() {
    return sources.isEmpty() && dimension > 0;
  }

  public StoredProblem withSources(Map<String, String> texts) {
    return new StoredProblem(
        version,
        folder,
        description,
        sense,
        dimension,
        labels,
        rows,
        columns,
        optimum,
        solution,
        texts,
        checksums,
        parameterValues);
  }
}
