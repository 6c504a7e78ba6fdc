package org.inexp.core.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.inexp.core.Estimate;
import org.inexp.core.Objective;
import org.inexp.core.Piece;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Show;

/**
 * A function under test, the objective or a constraint, whose answers are checked for their form.
 *
 * @param valueName what the user calls the function
 * @param subgradientName what the user calls its subgradient
 */
record Subject(
    Objective function, Sense sense, String valueName, String subgradientName, Findings findings) {

  /** Tells whether it is told what error it may make, and may give several cuts. */
  boolean isSubproblem() {
    return function instanceof Subproblem;
  }

  Observation sample(double[] x, double tolerance) {
    Estimate estimate = estimate(x, tolerance);
    if (!Double.isFinite(estimate.value())) {
      throw fatal(
          valueName,
          x,
          "must return a finite number at every point of the set, but returned %s.",
          estimate.value());
    }
    if (!Double.isFinite(estimate.error()) || estimate.error() < 0) {
      throw fatal(
          valueName,
          x,
          "must report a finite error of 0 or more, but reported %s.",
          estimate.error());
    }
    return new Observation(x, estimate.value(), estimate.error());
  }

  boolean isDefinedAt(double[] x) {
    return Double.isFinite(estimate(x, 0).value());
  }

  private Estimate estimate(double[] x, double tolerance) {
    return findings.call(
        valueName,
        at(x),
        () ->
            function instanceof Subproblem own
                ? own.estimate(x.clone(), tolerance)
                : Estimate.exact(function.value(x.clone())));
  }

  /** Asks for the value and then for its subgradients, as the solver does. */
  Support support(double[] x, double tolerance, double epsilon) {
    Observation sample = sample(x, tolerance);
    List<Subgradient> slopes =
        findings.call(subgradientName, at(x), () -> pieces(x, epsilon)).stream()
            .map(piece -> slope(piece, x))
            .toList();
    if (slopes.isEmpty()) {
      throw fatal(subgradientName, x, "must return at least one cut, but its list is empty.");
    }
    double least = slopes.stream().mapToDouble(Subgradient::epsilon).min().orElseThrow();
    if (!(least >= 0 && least <= epsilon * (1 + Tolerances.TERMS))) {
      String which = slopes.size() > 1 ? " for its nearest cut" : "";
      throw fatal(
          subgradientName,
          x,
          "must report an epsilon between 0 and the %s asked for%s, but reported %s.",
          epsilon,
          which,
          least);
    }
    return new Support(sample, slopes);
  }

  private List<Piece> pieces(double[] x, double epsilon) {
    if (function instanceof Subproblem own) {
      return own.pieces(x.clone(), epsilon);
    }
    Subgradient answer = function.subgradient(x.clone(), epsilon);
    return List.of(Piece.dense(answer.vector()).withEpsilon(answer.epsilon()));
  }

  private Subgradient slope(Piece piece, double[] x) {
    if (!Arrays.stream(piece.primal()).allMatch(Double::isFinite)) {
      throw fatal(
          subgradientName, x, "must give a primal of finite numbers, but gave %s.", piece.primal());
    }
    int[] indices = piece.indices();
    double[] vector = indices == null ? piece.values() : scattered(indices, piece.values(), x);
    return new Subgradient(
        findings.vector(subgradientName, vector, x.length, at(x)), piece.epsilon());
  }

  private double[] scattered(int[] indices, double[] values, double[] x) {
    if (indices.length != values.length) {
      throw fatal(
          subgradientName,
          x,
          "must give a value for each index, but gave %s indices and %s values.",
          indices.length,
          values.length);
    }
    double[] vector = new double[x.length];
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < 0 || indices[k] >= x.length) {
        throw fatal(
            subgradientName,
            x,
            "must give indices from 0 to %s, but gave %s.",
            x.length - 1,
            indices[k]);
      }
      vector[indices[k]] += values[k];
    }
    return vector;
  }

  private RuntimeException fatal(String name, double[] x, String complaint, Object... numbers) {
    return findings.fatal(name, name + " " + Show.format(complaint, numbers), at(x).get());
  }

  private static Supplier<String> at(double[] x) {
    return () -> Show.format("At x = %s.", x);
  }
}
