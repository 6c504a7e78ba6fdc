package org.inexp.core.internal.repeat;

import org.inexp.core.Result;

/**
 * A subproblem's result, with what only a linear program has.
 *
 * @param reducedCosts the rate at which the optimum changes with each variable's bound; or empty
 * @param cause {@code infeasible} or {@code unbounded}, if that is proven; or empty
 */
public record Subresult(Result result, double[] reducedCosts, String cause) {
  Subresult(Result result) {
    this(result, new double[0], "");
  }
}
