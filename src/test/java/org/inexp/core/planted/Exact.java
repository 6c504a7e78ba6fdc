package org.inexp.core.planted;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Arithmetic that never rounds. A result that no double holds is an ArithmeticException. */
final class Exact {
  private Exact() {}

  static BigDecimal of(double value) {
    return new BigDecimal(value);
  }

  static double held(BigDecimal value) {
    double nearest = value.doubleValue();
    if (of(nearest).compareTo(value) != 0) {
      throw new ArithmeticException("No double holds " + value);
    }
    return nearest;
  }

  static double sum(double a, double b) {
    return held(of(a).add(of(b)));
  }

  static BigDecimal dot(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(j -> of(a[j]).multiply(of(b[j])))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns a + factor·b. */
  static double[] plus(double[] a, double factor, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(j -> held(of(a[j]).add(of(factor).multiply(of(b[j])))))
        .toArray();
  }

  static double[] scaled(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }
}
