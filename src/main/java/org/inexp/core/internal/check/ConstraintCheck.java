package org.inexp.core.internal.check;

import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.core.Sense;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.StructuredSet.Constraint;

/** Tests an inequality's convexity and gradient, on which the oracle's proof rests. */
public final class ConstraintCheck {
  private ConstraintCheck() {}

  /**
   * Tests within the hull of points of the set, the first of which lies deep inside.
   *
   * @throws ProblemException with a counterexample, if the inequality is at fault
   */
  public static void require(Constraint constraint, List<double[]> members) {
    Findings findings = new Findings();
    Subject subject = subject(constraint, findings);
    double[] centre = members.get(0);
    Probes probes = new Probes(centre.length, 1);
    findings.stage(
        () -> {
          // In a thin set g is near 0, so its values say little about its rounding.
          Support inside = subject.support(centre, 0, 0);
          double terms = Vectors.norm(inside.nearest()) * (1 + Vectors.norm(centre));
          double noise =
              Tolerances.CONSTRAINT_TERMS * terms
                  + Tolerances.CONSTRAINT_VALUE * Math.abs(inside.at().value());
          new FunctionCheck(subject, noise).passesAt(probes.convexCombinations(members), probes);
        });
    if (!findings.report().passed()) {
      Fault fault = findings.report().faults().get(0);
      throw new ProblemException(fault.message() + " " + fault.counterexample());
    }
  }

  /** Tests at points within the bounds, since the oracle cannot yet be trusted to find the set. */
  static void run(Constraint constraint, long seed, Findings findings) {
    Subject subject = subject(constraint, findings);
    int n = constraint.domain().lower().length;
    Probes probes = new Probes(n, seed);
    // g may be undefined near 0, as a logarithm is, so positive points are tried next.
    for (double offset : new double[] {0, 2, 100}) {
      List<double[]> defined =
          probes.around(inside(constraint, Vectors.constant(n, offset)), 3).stream()
              .map(x -> inside(constraint, x))
              .filter(subject::isDefinedAt)
              .toList();
      if (defined.size() >= 4) {
        new FunctionCheck(subject, 0).passesAt(defined, probes);
        return;
      }
    }
    findings.tested("%s: left out, as it is not finite at the points tried", subject.valueName());
  }

  private static Subject subject(Constraint constraint, Findings findings) {
    String name = "constraints.inequalities[" + constraint.index() + "]";
    return new Subject(
        constraint.function(), Sense.MIN, name + ".value", name + ".gradient", findings);
  }

  /** Reflects a point in the bounds that it has passed, so that it lies strictly within them. */
  private static double[] inside(Constraint constraint, double[] point) {
    double[] x = point.clone();
    for (int j = 0; j < x.length; j++) {
      double lower = constraint.domain().lower()[j];
      double upper = constraint.domain().upper()[j];
      if (x[j] <= lower || x[j] >= upper) {
        double beyond = 0.01 + Math.max(lower - x[j], x[j] - upper);
        double depth = Math.min(1, upper - lower) * beyond / (1 + beyond);
        x[j] = x[j] <= lower ? lower + depth : upper - depth;
      }
    }
    return x;
  }
}
