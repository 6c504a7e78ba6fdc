package org.inexp.core.internal.projection;

import java.util.Optional;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullProjection;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Frank-Wolfe that keeps the oracle's vertices, from one projection to the next too, and projects
 * onto their hull before it asks for another. The stopping test is the paper's.
 */
final class CorrectiveFrankWolfe implements InexactProjection {
  /** The tolerance φ at the candidate w, in iteration k. */
  interface Tolerance {
    double at(int k, double[] u, double[] v, double[] w);
  }

  private final Solve solve;
  private final Tolerance tolerance;
  private final int budget;
  private @Nullable HullProjection hull;

  CorrectiveFrankWolfe(Solve solve, Tolerance tolerance, int budget) {
    this.solve = solve;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  @Override
  public String label() {
    return "corrective";
  }

  @Override
  public Projected project(int k, double[] u, double[] v) {
    double[] w = hull == null ? u : hull.project(u, v);
    for (int i = 1; ; i++) {
      double[] gradient = Vectors.difference(w, v);
      Vertex z = solve.set().minimize(gradient);
      double error = InexactProjection.knownError(z);
      double gap = Vectors.dotDifference(gradient, w, z.point());
      Projected here = new Projected(w, i, gap + error, tolerance.at(k, u, v, w));
      solve.trace().inner(i, here.gap(), here.tolerance(), w, z.point());
      if (here.gap() <= here.tolerance() || gap <= error || i >= budget) {
        return here;
      }
      if (hull == null) {
        hull = new HullProjection(u, v, z.point(), Capacity.DEFAULT);
      }
      Optional<double[]> next = hull.extend(z.point());
      if (next.isEmpty()) {
        return here; // What is left of the gap is rounding.
      }
      w = next.get();
    }
  }
}
