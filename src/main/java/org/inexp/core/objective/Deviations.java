package org.inexp.core.objective;

import java.util.Arrays;
import java.util.stream.Stream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** Σₖ |x(positionₖ) − valueₖ|: the ℓ₁ distance to some or all entries of a vector or a matrix. */
final class Deviations extends Composite {
  private final int dimension;
  private final int[] positions;
  private final double[] values;

  Deviations(int dimension, int[] positions, double[] values) {
    super(dimension);
    this.dimension = dimension;
    this.positions = positions;
    this.values = values;
  }

  @Override
  public Kind kind() {
    return Kind.PROXIMAL;
  }

  @Override
  public boolean addTo(SaddleBuilder form, double weight) {
    form.addLoss(
        Matrices.picking(dimension, positions),
        values,
        Bounds.uniform(values.length, -weight, weight),
        null);
    return true;
  }

  @Override
  public Stream<Design> designs() {
    return Stream.of(Design.ofVariables(dimension, Arrays.stream(positions)));
  }

  @Override
  public double floor() {
    return 0;
  }

  @Override
  public void confine(Bounds box, double level) {
    for (int k = 0; k < positions.length; k++) {
      box.keepNear(positions[k], values[k], level);
    }
  }

  /** Each difference is right to its last digit, and nothing cancels after that. */
  @Override
  protected Answer at(double[] x, Query query) {
    double[] subgradient = new double[x.length];
    double total = 0;
    for (int k = 0; k < positions.length; k++) {
      double residual = x[positions[k]] - values[k];
      total += Math.abs(residual);
      subgradient[positions[k]] += Math.signum(residual);
    }
    return Answer.exact(total, subgradient, 0);
  }

  /** |r| ≥ share·r for any share in [−1, 1], so the cut holds even where a position repeats. */
  @Override
  public Minorant proximalCut(double[] w, double t) {
    double[] slope = new double[w.length];
    double value = 0;
    double magnitude = 0;
    for (int k = 0; k < positions.length; k++) {
      double residual = w[positions[k]] - values[k];
      double share = Math.max(-1, Math.min(1, residual / t - slope[positions[k]]));
      slope[positions[k]] += share;
      value += share * residual;
      magnitude += Math.abs(share * residual);
    }
    return new Minorant(w, value, slope, magnitude);
  }
}
