package org.inexp.core.internal.projection;

import java.util.Arrays;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Projected;
import org.inexp.core.internal.solve.Solve;

/** The paper's FW-Procedure. */
record FrankWolfe(Solve solve, ForcingTolerance tolerance) implements InexactProjection {
  @Override
  public String label() {
    return "frank-wolfe";
  }

  @Override
  public Projected project(int k, double[] u, double[] v) {
    double[] w = u; // Step 0
    for (int i = 1; ; i++) {
      // Step 1. The gap is −g*; an inexact oracle may have missed its error more.
      double[] gradient = Vectors.difference(w, v);
      Vertex z = solve.set().minimize(gradient);
      double error = InexactProjection.knownError(z);
      double gap = Vectors.dotDifference(gradient, w, z.point());
      double phi = tolerance.at(k, u, v, w);
      Projected here = new Projected(w, i, gap + error, phi);
      solve.trace().inner(i, here.gap(), phi, w, z.point());

      // Step 2
      if (here.gap() <= phi || gap <= error || i >= solve.options().maxInnerIterations()) {
        return here;
      }
      double tau = Math.min(1, gap / Vectors.squaredDistance(z.point(), w));
      double[] next = Vectors.between(w, z.point(), tau);
      if (Arrays.equals(next, w)) {
        return here;
      }
      w = next; // Step 3
    }
  }
}
