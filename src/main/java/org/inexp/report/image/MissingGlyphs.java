package org.inexp.report.image;

import java.awt.Font;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the characters of one export that no font could draw. */
public final class MissingGlyphs {
  private static final int MOST_NAMED = 5;

  private final Set<Integer> points = new LinkedHashSet<>();

  /** Notes the characters of a text that none of the fonts that draw it has. */
  public void check(String text, Font... fonts) {
    text.codePoints()
        .filter(point -> Arrays.stream(fonts).noneMatch(font -> font.canDisplay(point)))
        .forEach(points::add);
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
        "Empty boxes stand for characters that no installed font has: "
            + named
            + (more > 0 ? " and " + more + " more" : "")
            + ". Install a font that has them and export again, or export HTML or SVG.");
  }
}
