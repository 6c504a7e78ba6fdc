package org.inexp.report.chart;

import java.awt.Color;
import java.awt.Font;
import org.inexp.report.layer.Ink;

/** The look of charts. Lines and marks scale with the font. */
public record ChartStyle(boolean dark, Color background, Font font) {
  private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  public static final ChartStyle LIGHT = new ChartStyle(false, Ink.PAPER.light(), PLAIN);
  public static final ChartStyle DARK = new ChartStyle(true, Ink.PAPER.dark(), PLAIN);

  public ChartStyle withFont(Font value) {
    return new ChartStyle(dark, background, value);
  }

  public ChartStyle withBackground(Color value) {
    // A plain colour, since exporters do not know a look and feel's own kinds.
    return new ChartStyle(dark, new Color(value.getRGB()), font);
  }

  /** Returns the colour that a run has in every chart. */
  public Color runColor(long id) {
    return color(Ink.ofRun(id));
  }

  Color color(Ink ink) {
    return ink.on(dark);
  }

  /** Returns a shade between the background, at 0, and the text, at 1. */
  Color shade(double share) {
    return color(new Ink(background, background).towards(Ink.TEXT, share));
  }

  double unit() {
    return font.getSize2D() / 12;
  }

  Font smallFont() {
    return font.deriveFont(font.getSize2D() * 11 / 12);
  }
}
