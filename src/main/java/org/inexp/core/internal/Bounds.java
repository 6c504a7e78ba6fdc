package org.inexp.core.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A lower and an upper bound for each variable, or for each row. Either may be infinite. */
public record Bounds(double[] lower, double[] upper) {
  public static Bounds none(int length) {
    return uniform(length, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public static Bounds uniform(int length, double lower, double upper) {
    return new Bounds(Vectors.constant(length, lower), Vectors.constant(length, upper));
  }

  public double[] clamp(double[] v) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(lower[i], Math.min(upper[i], v[i]));
    }
    return x;
  }

  /** Returns the lower bound of an entry, or else the upper. */
  public double side(int index, boolean isLower) {
    return isLower ? lower[index] : upper[index];
  }

  public boolean holdStrictly(int index, double value) {
    return lower[index] < value && value < upper[index];
  }

  /** Tells whether an entry has no bound at all. */
  public boolean isFree(int index) {
    return Double.isInfinite(lower[index]) && Double.isInfinite(upper[index]);
  }

  public boolean isFixed(int index) {
    return lower[index] == upper[index];
  }

  /** Sets both bounds of one entry, in place. */
  public void fix(int index, double value) {
    lower[index] = value;
    upper[index] = value;
  }

  /** Tightens one entry's bounds, in place, to a distance from a value and its rounding. */
  public void keepNear(int index, double value, double distance) {
    double safe = distance * (1 + Rounding.TOLERANCE) + Math.ulp(value);
    lower[index] = Math.max(lower[index], value - safe);
    upper[index] = Math.min(upper[index], value + safe);
  }

  public Bounds copy() {
    return map(double[]::clone);
  }

  /** Applies one change to both vectors. */
  public Bounds map(UnaryOperator<double[]> change) {
    return new Bounds(change.apply(lower), change.apply(upper));
  }

  public DoubleStream finiteSides() {
    return DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper)).filter(Double::isFinite);
  }
}
