package org.inexp.core.internal;

/** Writes a number without losing a digit, the same under every locale. */
public final class Numeral {
  private Numeral() {}

  /** Writes a whole number in plain digits, where Java would write 1.0 or 1.0000001E7. */
  public static String of(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
