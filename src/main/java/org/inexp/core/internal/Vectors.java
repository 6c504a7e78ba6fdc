package org.inexp.core.internal;

import java.util.Arrays;

/** Arithmetic on plain arrays, with a fixed order of summation. */
public final class Vectors {
  /** A sum of squares within this factor of 1 has lost no digit to underflow or overflow. */
  private static final double SAFE_SQUARES = 1e280;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** Returns the inner product of two slices. Four sums keep the processor's adders busy. */
  public static double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < (length & ~3); i += 4) {
      s0 += a[aFrom + i] * b[bFrom + i];
      s1 += a[aFrom + i + 1] * b[bFrom + i + 1];
      s2 += a[aFrom + i + 2] * b[bFrom + i + 2];
      s3 += a[aFrom + i + 3] * b[bFrom + i + 3];
    }
    for (; i < length; i++) {
      s0 += a[aFrom + i] * b[bFrom + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns Σ|aᵢbᵢ|, the size against which the rounding of an inner product is measured. */
  public static double absoluteDot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] * b[i]);
    }
    return sum;
  }

  /** Returns Σ|cᵢ(aᵢ − bᵢ)|, likewise for {@link #dotDifference}. */
  public static double absoluteDotDifference(double[] c, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < c.length; i++) {
      sum += Math.abs(c[i] * (a[i] - b[i]));
    }
    return sum;
  }

  /** Returns ‖a‖₂, free of overflow and underflow. */
  public static double norm(double[] a) {
    double squares = dot(a, a);
    if (isSafe(squares)) {
      return Math.sqrt(squares);
    }
    double largest = maxAbs(a);
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double[] unit = unitScaled(a);
    return Math.scalb(Math.sqrt(dot(unit, unit)), Math.getExponent(largest));
  }

  public static boolean isZero(double[] a) {
    for (double value : a) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  public static double maxAbs(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns a times the power of two that brings its largest entry near 1, without rounding. */
  public static double[] unitScaled(double[] a) {
    return scaled(Math.scalb(1.0, -Math.getExponent(maxAbs(a))), a);
  }

  public static double squaredDistance(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < (a.length & ~1); i += 2) {
      even += (a[i] - b[i]) * (a[i] - b[i]);
      odd += (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]);
    }
    return i < a.length ? even + odd + (a[i] - b[i]) * (a[i] - b[i]) : even + odd;
  }

  /** Returns ‖a − b‖₂, free of overflow and underflow. */
  public static double distance(double[] a, double[] b) {
    double squares = squaredDistance(a, b);
    return isSafe(squares) ? Math.sqrt(squares) : norm(difference(a, b));
  }

  private static boolean isSafe(double squares) {
    return squares > 1 / SAFE_SQUARES && squares < SAFE_SQUARES;
  }

  /** Returns a − b. */
  public static double[] difference(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  /** Returns a + factor·b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  /** Adds factor·b to the target. */
  public static void addTo(double[] target, double factor, double[] b) {
    addTo(target, factor, b, 0, target.length);
  }

  /** Adds factor·b to the target, over a range of the entries of both. */
  public static void addTo(double[] target, double factor, double[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * b[i];
    }
  }

  /** Returns ⟨c, a − b⟩, which is accurate even where a and b are far larger than a − b. */
  public static double dotDifference(double[] c, double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < (c.length & ~1); i += 2) {
      even += c[i] * (a[i] - b[i]);
      odd += c[i + 1] * (a[i + 1] - b[i + 1]);
    }
    return i < c.length ? even + odd + c[i] * (a[i] - b[i]) : even + odd;
  }

  /** Returns a + share·(b − a). Rounding takes no entry outside its two ends, nor off a bound. */
  public static double[] between(double[] a, double[] b, double share) {
    double[] point = b.clone();
    for (int i = 0; share < 1 && i < a.length; i++) {
      double value = a[i] + share * (b[i] - a[i]);
      point[i] = Math.max(Math.min(a[i], b[i]), Math.min(Math.max(a[i], b[i]), value));
    }
    return point;
  }

  public static double[] scaled(double factor, double[] a) {
    double[] product = new double[a.length];
    setScaled(product, factor, a);
    return product;
  }

  /** Writes factor·a into the target. */
  public static void setScaled(double[] target, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      target[i] = factor * a[i];
    }
  }

  /** Returns the quotients aᵢ/bᵢ. */
  public static double[] divided(double[] a, double[] b) {
    double[] quotient = new double[a.length];
    Arrays.setAll(quotient, i -> a[i] / b[i]);
    return quotient;
  }

  /** Returns the products aᵢbᵢ. */
  public static double[] multiplied(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  /** Returns the entries at some indices. */
  public static double[] select(double[] a, int[] indices) {
    double[] chosen = new double[indices.length];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = a[indices[k]];
    }
    return chosen;
  }

  /** Returns a, cut or padded with zeros. It is no copy if it has that length already. */
  public static double[] resized(double[] a, int length) {
    return a.length == length ? a : Arrays.copyOf(a, length);
  }

  public static double[] constant(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }
}
