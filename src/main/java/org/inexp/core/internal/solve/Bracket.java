package org.inexp.core.internal.solve;

import java.util.Optional;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.certificate.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of f*: it lies between the best certificate's bound and the incumbent's value. Like
 * all that the phases see, they are those of a minimisation.
 */
public final class Bracket {
  /**
   * The best point so far. Another thread must see it together with its value.
   *
   * @param rounding the value's rounding if that exceeds the tolerance, and else 0
   */
  record Incumbent(double[] point, double value, double rounding) {}

  private final double relativeTolerance;
  private final double absoluteTolerance;
  private volatile Incumbent incumbent = new Incumbent(new double[0], Double.POSITIVE_INFINITY, 0);
  private volatile @Nullable Certificate certificate;

  Bracket(double relativeTolerance, double absoluteTolerance) {
    this.relativeTolerance = relativeTolerance;
    this.absoluteTolerance = absoluteTolerance;
  }

  /** Returns a value's rounding if that endangers the tolerance, and else 0. */
  double rounding(double objective, double cancellation) {
    double rounding = Rounding.LAST_DIGITS * cancellation;
    return rounding > tolerance(objective) ? rounding : 0;
  }

  /** Tells whether a value is the best so far, with both taken at their safe ends. */
  boolean isImprovedBy(double objective, double rounding) {
    return objective + rounding < incumbent.value + incumbent.rounding;
  }

  void replace(Incumbent better) {
    incumbent = better;
    certificate = certificate().filter(held -> !isRefuted(held)).orElse(null);
  }

  void offer(Certificate candidate) {
    if (candidate.bound() > certified() && !isRefuted(candidate)) {
      certificate = candidate;
    }
  }

  /** A bound above the best value by more than the tolerance is wrong, or else that value is. */
  private boolean isRefuted(Certificate candidate) {
    return candidate.bound() - bestValue() > tolerance();
  }

  Incumbent incumbent() {
    return incumbent;
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  private double certified() {
    Certificate held = certificate;
    return held == null ? Double.NEGATIVE_INFINITY : held.bound();
  }

  boolean hasPoint() {
    return bestPoint().length > 0;
  }

  public double[] bestPoint() {
    return incumbent.point;
  }

  public double bestValue() {
    return incumbent.value;
  }

  /** Tells whether rounding may have moved the best value by more than the tolerance. */
  public boolean roundingExceedsTolerance() {
    return incumbent.rounding > 0;
  }

  /**
   * Returns the bound, or −∞. One that passes the best value by rounding is taken back to it. That
   * value's rounding lowers it too, since cuts from elsewhere round as much on their way there.
   */
  public double bound() {
    Incumbent best = incumbent;
    return Math.min(certified(), best.value) - best.rounding;
  }

  public double gap() {
    return bestValue() - bound();
  }

  /** Returns the gap that counts as closed. */
  public double tolerance() {
    return tolerance(bestValue());
  }

  /** Returns the gap that would count as closed at some value. */
  public double tolerance(double objective) {
    return absoluteTolerance + relativeTolerance * Math.abs(objective);
  }

  public boolean isProven() {
    return certificate != null && hasPoint() && !roundingExceedsTolerance() && gap() <= tolerance();
  }
}
