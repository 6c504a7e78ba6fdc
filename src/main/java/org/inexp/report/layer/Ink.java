package org.inexp.report.layer;

import java.awt.Color;
import java.util.List;

/** A colour, as it is on a light and on a dark background. */
public record Ink(Color light, Color dark) {
  public static final Ink TEXT = of(0x1F2328, 0xDFE1E5);
  public static final Ink MUTED = of(0x656D76, 0xA0A6AD);
  public static final Ink PAPER = of(0xFFFFFF, 0x26282B);

  // The hues of Okabe and Ito's colour-blind-safe palette, shaded for contrast on each background.
  // Its black is left to bounds and marks.
  public static final Ink BLUE = of(0x0072B2, 0x56B4E9);
  public static final Ink VERMILION = of(0xD55E00, 0xFF8A4C);
  public static final Ink GOLD = of(0xE69F00, 0xF0E442);
  private static final List<Ink> RUNS =
      List.of(
          BLUE,
          VERMILION,
          of(0x009E73, 0x2FC79B),
          of(0xB8588D, 0xE79CC6),
          GOLD,
          of(0x56B4E9, 0x7B86FF));

  /** Returns the colour of a run. It depends on its number alone, and 0 counts as 1. */
  public static Ink ofRun(long id) {
    return RUNS.get(Math.floorMod(Math.max(0, id - 1), RUNS.size()));
  }

  /** Returns this ink with an opacity between 0 and 1. */
  public Ink faded(double opacity) {
    return new Ink(faded(light, opacity), faded(dark, opacity));
  }

  /** Returns the ink that lies the given share of the way to another. */
  public Ink towards(Ink other, double share) {
    return new Ink(mix(light, other.light, share), mix(dark, other.dark, share));
  }

  public Color on(boolean darkBackground) {
    return darkBackground ? dark : light;
  }

  static Ink of(int light, int dark) {
    return new Ink(new Color(light), new Color(dark));
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  private static Color faded(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }
}
