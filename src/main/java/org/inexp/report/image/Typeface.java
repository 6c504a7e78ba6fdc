package org.inexp.report.image;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The fonts that come with the product: DejaVu, for its Greek, subscripts and signs. */
public enum Typeface {
  REGULAR("DejaVuSansCondensed"),
  BOLD("DejaVuSansCondensed-Bold"),
  CODE("DejaVuSansMono");

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  /** Opens the TrueType file. */
  public InputStream open() {
    String resource = "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
    return Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource);
  }

  /** Returns the font that vector charts are laid out in, the same on every machine. */
  static Font forCharts() {
    return ChartFont.FONT;
  }

  private static final class ChartFont {
    static final Font FONT = load();

    private static Font load() {
      try (InputStream in = REGULAR.open()) {
        return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(12f);
      } catch (IOException | FontFormatException e) {
        // Java copies a font to the temporary folder first. Without one, a system font will do.
        return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      }
    }
  }
}
