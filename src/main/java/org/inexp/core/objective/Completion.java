package org.inexp.core.objective;

import org.inexp.core.Evaluation;

/** Σ |Xᵢⱼ − value| over the observed entries of a matrix that is flattened row by row. */
final class Completion extends ExactObjective {
  private final int[] positions;
  private final double[] values;

  Completion(int dimension, int[] positions, double[] values) {
    super(dimension);
    this.positions = positions;
    this.values = values;
  }

  @Override
  Evaluation at(double[] x) {
    double[] subgradient = new double[x.length];
    double total = 0;
    for (int k = 0; k < positions.length; k++) {
      double residual = x[positions[k]] - values[k];
      total += Math.abs(residual);
      subgradient[positions[k]] += Math.signum(residual);
    }
    return exact(total, subgradient);
  }
}
