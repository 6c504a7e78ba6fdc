package org.inexp.core.internal.linalg;

import java.util.Arrays;
import org.inexp.core.internal.Vectors;

/** The p-norms for 1 ≤ p ≤ ∞, free of overflow and underflow. */
public final class Norms {
  private Norms() {}

  /** Returns the q with 1/p + 1/q = 1. */
  public static double conjugate(double p) {
    return Double.isInfinite(p) ? 1 : p / (p - 1);
  }

  /** Returns the power of two that {@link Vectors#unitScaled} divides by. */
  public static double unit(double[] v) {
    return Math.scalb(1.0, Math.getExponent(Vectors.maxAbs(v)));
  }

  public static double norm(double p, double[] v) {
    if (p == 2) {
      return Vectors.norm(v);
    }
    double sum = 0;
    if (p == 1) {
      for (double entry : v) {
        sum += Math.abs(entry);
      }
      return sum;
    }
    double largest = Vectors.maxAbs(v);
    if (Double.isInfinite(p) || largest == 0) {
      return largest;
    }
    for (double entry : v) {
      sum += Math.pow(Math.abs(entry) / largest, p);
    }
    return largest * Math.pow(sum, 1 / p);
  }

  /**
   * Replaces v by a subgradient of ‖·‖ₚ at v. That is also the point of the conjugate norm's unit
   * ball with the largest inner product with v. Zero stays zero.
   */
  public static void replaceBySubgradient(double p, double[] v) {
    if (p == 1) {
      for (int i = 0; i < v.length; i++) {
        v[i] = Math.signum(v[i]);
      }
      return;
    }
    int top = Selection.indexOfMaxAbs(v);
    double largest = Math.abs(v[top]);
    if (Double.isInfinite(p) || largest == 0) {
      double sign = Math.signum(v[top]);
      Arrays.fill(v, 0);
      v[top] = sign;
      return;
    }
    double sum = 0;
    for (int i = 0; i < v.length; i++) {
      double ratio = Math.abs(v[i]) / largest;
      double power = p == 2 ? ratio : Math.pow(ratio, p - 1);
      sum += power * ratio;
      v[i] = Math.copySign(power, v[i]);
    }
    double length = Math.pow(sum, (p - 1) / p);
    for (int i = 0; i < v.length; i++) {
      v[i] /= length;
    }
  }
}
