package org.inexp.report.image;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the characters of one export that no font could draw. */
public final class MissingGlyphs {
  private static final int MOST_NAMED = 5;
  private static final FontRenderContext UNSCALED = new FontRenderContext(null, true, true);

  private final Set<Integer> points = new LinkedHashSet<>();

  /** Notes the characters of a text that none of the fonts that set it can draw. */
  public void check(String text, Font... fonts) {
    text.codePoints()
        .distinct()
        .filter(point -> Arrays.stream(fonts).noneMatch(font -> draws(font, point)))
        .forEach(points::add);
  }

  /** A font of colour emoji claims its symbols, but has only bitmaps, which come out blank. */
  private static boolean draws(Font font, int point) {
    if (!font.canDisplay(point)) {
      return false;
    }
    return Character.getType(point) != Character.OTHER_SYMBOL
        || !font.createGlyphVector(UNSCALED, Character.toString(point))
            .getOutline()
            .getBounds2D()
            .isEmpty();
  }

  /** Returns what to tell the user, if any character is missing. */
  public Optional<String> notice() {
    if (points.isEmpty()) {
      return Optional.empty();
    }
    String named =
        points.stream()
            .limit(MOST_NAMED)
            .map(point -> String.format(Locale.ROOT, "%c (U+%04X)", point, point))
            .collect(Collectors.joining(", "));
    int more = points.size() - MOST_NAMED;
    return Optional.of(
        "Empty boxes or gaps stand for characters that no installed font can draw: "
            + named
            + (more > 0 ? " and " + more + " more" : "")
            + ". Install a font with outlines for them and export again, or export HTML or SVG.");
  }
}
