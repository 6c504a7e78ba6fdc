package org.inexp.report.image;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.inexp.report.chart.Figure;

/** The fonts that come with the product: DejaVu, for its Greek, subscripts and signs. */
public enum Typeface {
  REGULAR("DejaVuSansCondensed"),
  BOLD("DejaVuSansCondensed-Bold"),
  CODE("DejaVuSansMono");

  /** Stands for all of the machine's fonts, which may have scripts that ours lack. */
  public static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  /** Opens the TrueType file. */
  InputStream open() {
    String resource = "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
    return Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource);
  }

  /** Returns the font at a size of 12. */
  public Font font() {
    return LOADED.computeIfAbsent(this, Typeface::load);
  }

  /** Tells whether the text needs more than one glyph after another, from left to right. */
  public static boolean isRightToLeft(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** Returns the font to lay a vector chart out in: if its words allow, the same on any machine. */
  static Font of(Figure figure) {
    String words = figure.words();
    boolean ours = REGULAR.font().canDisplayUpTo(words) < 0 && !isRightToLeft(words);
    return ours ? REGULAR.font() : SYSTEM;
  }

  private Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(12f);
    } catch (IOException | FontFormatException e) {
      // Java copies a font to the temporary folder first. Without one, a system font will do.
      return SYSTEM;
    }
  }
}
