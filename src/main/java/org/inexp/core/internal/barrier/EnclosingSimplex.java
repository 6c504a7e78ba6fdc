package org.inexp.core.internal.barrier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.barrier.Barrier.LagrangianBound;
import org.inexp.core.internal.barrier.SmoothRegion.InteriorPoint;
import org.inexp.core.internal.lp.UnboundedDirectionException;

/**
 * A simplex that is proven to hold a region, which bounds the effect of a dual residual: Σ|zⱼ −
 * xⱼ|/scalesⱼ ≤ diameter for any two of its points. Fixed variables have scale 0.
 *
 * @param samples the region's centre, then its points nearest to each facet
 */
record EnclosingSimplex(double[] scales, double diameter, List<double[]> samples) {
  /** Divided by n, this places the facets well enough: their residuals only enlarge the simplex. */
  private static final double ACCURACY = 1e-4;

  /** The bound on the diameter is infinite once the facets' residuals add up to ½. */
  private static final double MOST_RESIDUAL = 0.4;

  /** Minimises each variable, then maximises their scaled sum: one solve for each facet. */
  static EnclosingSimplex around(SmoothRegion region, InteriorPoint centre) {
    int n = centre.x().length;
    CentralPath path = new CentralPath(region, centre);
    int[] free = IntStream.range(0, n).filter(j -> !region.bounds().isFixed(j)).toArray();
    double[] scales = new double[n];
    double[] diagonal = new double[n];
    LagrangianBound[] low = new LagrangianBound[n];
    for (int j : free) {
      double[] axis = new double[n];
      axis[j] = 1;
      low[j] = path.minimize(axis, ACCURACY / n, path::estimatedError);
      scales[j] = centre.x()[j] - low[j].x()[j] + low[j].gap();
      diagonal[j] = -1 / scales[j];
    }
    LagrangianBound top = path.minimize(diagonal, ACCURACY / n, path::estimatedError);
    double extent =
        free.length + top.gap() + Vectors.dot(diagonal, Vectors.difference(centre.x(), top.x()));
    // Each facet may be out by its residual times the diameter D, so D ≤ 2(extent + residual·D).
    double residual = residualNorm(top, scales);
    List<double[]> samples = new ArrayList<>(List.of(centre.x(), top.x()));
    for (int j : free) {
      residual +=
          scales[j] > 0 ? residualNorm(low[j], scales) / scales[j] : Double.POSITIVE_INFINITY;
      samples.add(low[j].x());
    }
    if (residual < MOST_RESIDUAL) {
      return new EnclosingSimplex(scales, 2 * extent / (1 - 2 * residual), samples);
    }
    throw new UnboundedDirectionException(
        "No linear function could be minimised over the constraints. The paper's methods need a"
            + " bounded set and smooth inequalities; use the bundle method, which needs neither.");
  }

  /** Returns an upper limit on how far cᵀx lies above the least value over the region. */
  double error(LagrangianBound bound) {
    return bound.gap() + diameter * residualNorm(bound, scales);
  }

  /** Returns the rounding in the error at x: that of the slacks, and that of the residual. */
  double rounding(double[] c, double[] x) {
    return Rounding.LAST_DIGITS
        * (Vectors.absoluteDot(c, x) + diameter * Vectors.absoluteDot(c, scales));
  }

  private static double residualNorm(LagrangianBound bound, double[] scales) {
    double largest = 0;
    for (int j = 0; j < scales.length; j++) {
      largest = Math.max(largest, Math.abs(bound.residual()[j] * scales[j]));
    }
    return largest;
  }
}
