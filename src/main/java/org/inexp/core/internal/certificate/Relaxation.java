package org.inexp.core.internal.certificate;

import java.util.Optional;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Minorant;

/**
 * Bounds a minorant variable by variable, over the sides of a box that holds the set. The minorant
 * has taken up the set's rows and halfspaces with multipliers. Only blocks with an LO oracle of
 * their own are left to that.
 *
 * @param sides the box; a slope that points to an infinite side gives no bound
 * @param blocks the oracle of those blocks, which answers with NaN for the other variables
 * @param curvature a μ for which f(x) − ½Σμⱼxⱼ² is convex
 * @param valueAtAnchor f at the minorant's anchor, which is feasible
 */
public record Relaxation(
    Bounds sides, LinearOracle blocks, double[] curvature, double valueAtAnchor)
    implements Bounding {

  @Override
  public Optional<Vertex> lowestPoint(Minorant minorant) {
    double[] slope = minorant.slope();
    double[] anchor = minorant.anchor();
    Vertex inBlocks = blocks.minimize(slope);
    double[] z = inBlocks.point().clone();
    double squaredPull = 0;
    for (int j = 0; j < z.length; j++) {
      if (Double.isNaN(z[j])) {
        z[j] = slope[j] == 0 ? anchor[j] : sides.side(j, slope[j] > 0);
        if (curvature[j] * Math.abs(z[j] - anchor[j]) > Math.abs(slope[j])) {
          squaredPull += slope[j] * (slope[j] / curvature[j]);
          z[j] = anchor[j];
        }
      }
    }
    if (!Double.isFinite(Vectors.maxAbs(z))) {
      return Optional.empty();
    }
    double error = Math.max(0, valueAtAnchor - minorant.safeValueAt(z) + inBlocks.error());
    return Optional.of(new Vertex(z, inBlocks.error() + fall(squaredPull, error)));
  }

  /**
   * A minimiser at the distance ρ, measured by μ, lies ½ρ² or more below f at the anchor. By the
   * minorant it lies at most error + γρ below, where γ is the pull. That limits ρ, and so γρ.
   */
  private static double fall(double squaredPull, double error) {
    double pull = Math.sqrt(squaredPull);
    return pull == 0
        ? 0
        : (1 + Rounding.TOLERANCE) * pull * (pull + Math.sqrt(squaredPull + 2 * error));
  }
}
