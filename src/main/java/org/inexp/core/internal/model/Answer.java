package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.linalg.CompactVector;

/**
 * What a function knows at a point.
 *
 * @param value the value through which its cuts pass
 * @param error how much worse the true value may be, where a subproblem was solved roughly
 * @param slope an ε-subgradient
 * @param epsilon its ε, measured from the value
 * @param cancellation the magnitude of the terms that may have cancelled in the value. A black box
 *     is taken at its word, and has 0.
 * @param extraCuts the cuts of further pieces of the function
 */
public record Answer(
    double value,
    double error,
    CompactVector slope,
    double epsilon,
    Primal primal,
    double cancellation,
    List<Minorant> extraCuts) {
  public Answer(double value, Subgradient s, double cancellation, List<Minorant> extraCuts) {
    this(
        value,
        0,
        CompactVector.wrap(s.vector()),
        s.epsilon(),
        Primal.NONE,
        cancellation,
        extraCuts);
  }

  public static Answer exact(double value, double[] subgradient, double cancellation) {
    return new Answer(value, Subgradient.exact(subgradient), cancellation, List.of());
  }

  /** Returns the most that the true value can be. */
  public double safeValue() {
    return error == 0 ? value : value + error;
  }

  public Subgradient subgradient() {
    return new Subgradient(slope.dense(), epsilon);
  }

  /** Returns the cut of the subgradient, given the point. */
  public Minorant cut(double[] x) {
    return Minorant.cut(x, value, cancellation, subgradient()).with(primal);
  }

  /** Returns it with further terms that have cancelled. */
  public Answer blurredBy(double more) {
    return new Answer(value, error, slope, epsilon, primal, cancellation + more, extraCuts);
  }
}
