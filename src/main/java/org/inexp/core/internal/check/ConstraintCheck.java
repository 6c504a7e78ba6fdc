package org.inexp.core.internal.check;

import java.util.List;
import org.inexp.core.Sense;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.check.HasConstraints.Constraint;

/** Tests an inequality's convexity and gradient without the oracle, which depends on them. */
final class ConstraintCheck {
  private ConstraintCheck() {}

  static void run(Constraint constraint, long seed, Findings findings) {
    String name = "constraints.inequalities[" + constraint.index() + "]";
    Subject subject =
        new Subject(
            constraint.function(), Sense.MIN, name + ".value", name + ".gradient", findings);
    int n = constraint.lower().length;
    Probes probes = new Probes(n, seed);
    // An inequality need not be defined everywhere; logarithms are at least for positive numbers.
    for (double offset : new double[] {0, 2, 100}) {
      List<double[]> defined =
          probes.around(inside(constraint, Vectors.constant(n, offset)), 3).stream()
              .map(x -> inside(constraint, x))
              .filter(subject::isDefinedAt)
              .toList();
      if (defined.size() >= 4) {
        FunctionCheck.run(subject, defined, probes, /* exact= */ true);
        return;
      }
    }
    findings.tested("%s: left out, as it is not finite at the points tried", name);
  }

  /** Reflects a point in the bounds that it has passed, so that it lies strictly within them. */
  private static double[] inside(Constraint constraint, double[] point) {
    double[] x = point.clone();
    for (int j = 0; j < x.length; j++) {
      double lower = constraint.lower()[j];
      double upper = constraint.upper()[j];
      if (x[j] <= lower || x[j] >= upper) {
        double beyond = 0.01 + Math.max(lower - x[j], x[j] - upper);
        double depth = Math.min(1, upper - lower) * beyond / (1 + beyond);
        x[j] = x[j] <= lower ? lower + depth : upper - depth;
      }
    }
    return x;
  }
}
