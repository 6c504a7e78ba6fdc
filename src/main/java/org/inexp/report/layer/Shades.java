package org.inexp.report.layer;

/**
 * The colours of a heat map: none at zero, blue above it and vermilion below.
 *
 * @param largest the magnitude that gets the full colour
 */
public record Shades(double largest) {
  /** Shades on each side of zero. */
  static final int STEPS = 32;

  private static final Ink ZERO = Ink.of(0xF4F5F7, 0x33363B);
  private static final Ink POSITIVE = Ink.of(0x00507F, 0x7FD0FF);
  private static final Ink NEGATIVE = Ink.of(0xB84500, 0xFF9A5C);

  public Ink of(double value) {
    return ink(step(value));
  }

  int step(double value) {
    return (int) Math.round(STEPS * Math.max(-1, Math.min(value / largest, 1)));
  }

  static Ink ink(int step) {
    return ZERO.towards(step < 0 ? NEGATIVE : POSITIVE, (double) Math.abs(step) / STEPS);
  }
}
