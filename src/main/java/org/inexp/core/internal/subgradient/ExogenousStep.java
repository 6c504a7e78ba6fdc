package org.inexp.core.internal.subgradient;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.inexp.core.internal.Numeral;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.solve.Sequences;
import org.inexp.core.internal.solve.Solve;

/** Rule 1: tₖ = αₖ/max(1, ‖sₖ‖), with εₖ ≤ μαₖ. */
final class ExogenousStep implements StepRule {
  private final Solve solve;
  private final IntToDoubleFunction alpha;

  ExogenousStep(Solve solve, double[] start, double[] slope) {
    this.solve = solve;
    alpha = solve.options().alpha().orElseGet(() -> harmonic(diameter(solve, start, slope)));
    solve.parameter("alpha", alpha(0));
  }

  private static IntToDoubleFunction harmonic(double first) {
    return k -> first / (k + 1);
  }

  /** Estimates the set's diameter from four LO calls. Too small an α₀ never arrives. */
  private static double diameter(Solve solve, double[] start, double[] slope) {
    double[] random = new Random(0).doubles(start.length).map(value -> value - 0.5).toArray();
    List<double[]> points = new ArrayList<>(List.of(start));
    for (double[] c :
        List.of(slope, Vectors.scaled(-1, slope), random, Vectors.scaled(-1, random))) {
      solve.set().explore(c).ifPresent(vertex -> points.add(vertex.point()));
    }
    double diameter = 0;
    for (double[] a : points) {
      for (double[] b : points) {
        diameter = Math.max(diameter, Vectors.distance(a, b));
      }
    }
    return diameter > 0 ? diameter : 1 + Vectors.norm(start);
  }

  private double alpha(int k) {
    double term = alpha.applyAsDouble(k);
    if (!(term > 0 && Double.isFinite(term))) {
      throw Sequences.refusal("alpha", term, k, "be a finite number above 0");
    }
    return term;
  }

  @Override
  public double largestEpsilon(int k, double value) {
    double limit = solve.options().mu() * alpha(k);
    double given = solve.options().epsilon().map(terms -> terms.applyAsDouble(k)).orElse(0.0);
    if (given > limit * (1 + Sequences.LIMIT_SLACK)) {
      throw Sequences.refusal("epsilon", given, k, "be at most mu·alpha = " + Numeral.of(limit));
    }
    return limit;
  }

  @Override
  public double stepSize(int k, double value, double subgradientNorm) {
    return alpha(k) / Math.max(1, subgradientNorm);
  }
}
