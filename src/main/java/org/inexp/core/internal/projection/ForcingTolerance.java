package org.inexp.core.internal.projection;

import org.inexp.core.Options;
import org.inexp.core.internal.Numeral;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Sequences;

/** The tolerance φ of each iteration, held to the paper's limit on it. */
record ForcingTolerance(Options options) {
  double at(int k, double[] u, double[] v, double[] w) {
    double limit =
        Sequences.term("gamma", options.gamma(), k) * Vectors.squaredDistance(v, u)
            + Sequences.term("theta", options.theta(), k) * Vectors.squaredDistance(w, v)
            + Sequences.term("lambda", options.lambda(), k) * Vectors.squaredDistance(w, u);
    double phi = options.relativeTolerance().at(limit, u, v, w);
    if (!(phi >= 0 && phi <= limit * (1 + Sequences.LIMIT_SLACK))) {
      throw Show.fault(
          "relativeTolerance returned %s in iteration %s, but φ must lie between 0 and γ‖v − u‖² + θ‖w − v‖² + λ‖w − u‖² = %s.",
          Numeral.of(phi), k, Numeral.of(limit));
    }
    return phi;
  }
}
