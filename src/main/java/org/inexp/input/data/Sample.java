package org.inexp.input.data;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.inexp.input.text.FileBytes;

/**
 * The beginning of a data file. Its content decides the format, since LIBSVM files have no usual
 * ending and other endings are often wrong.
 *
 * @param lines the first lines of a text file
 */
record Sample(Format format, List<String> lines) {
  enum Format {
    TABLE,
    LIBSVM,
    MATRIX_MARKET,
    NUMPY
  }

  private static final int ENOUGH_LINES = 200;
  private static final int FEWEST_LINES = 5;
  private static final int MOST_LINES = 100_000;
  private static final int ENOUGH_CHARACTERS = 1 << 18;
  private static final Pattern LONE_LABEL = Pattern.compile("\\s*[^\\s,;]*\\s*");

  /** Labels, then index:value. A date with a time of day has a dash or slash after a digit. */
  private static final Pattern LIBSVM_LINE =
      Pattern.compile("\\s*(?!\\S*\\d[-/]\\d)([^\\s,;:]+|[\\d,]+)\\s+(qid|\\d+):[^\\s,;:]+(\\s|$)");

  static Sample of(DataFile file) {
    String magic =
        file.readBytes(bytes -> new String(FileBytes.peek(bytes, 20), StandardCharsets.ISO_8859_1));
    if (magic.startsWith("\u0093NUMPY")) {
      return new Sample(Format.NUMPY, List.of());
    }
    ForeignFormats.refuseByMagic(file, magic);
    List<String> lines = file.readText(text -> firstLines(file, text));
    if (lines.stream().allMatch(String::isBlank)) {
      throw file.place().fault("The file is empty.");
    }
    return new Sample(format(file, lines), lines);
  }

  String text() {
    return String.join("\n", lines);
  }

  private static List<String> firstLines(DataFile file, Reader text) throws IOException {
    LineCursor lines = new LineCursor(file, text);
    List<String> first = new ArrayList<>();
    int filled = 0;
    long characters = 0;
    while (filled < (characters < ENOUGH_CHARACTERS ? ENOUGH_LINES : FEWEST_LINES)
        && first.size() < MOST_LINES
        && lines.advance()) {
      String line = lines.text();
      first.add(line.isBlank() ? "" : line);
      filled += line.isBlank() ? 0 : 1;
      characters += line.length();
    }
    return first;
  }

  private static Format format(DataFile file, List<String> lines) {
    String name = String.valueOf(file.path().getFileName()).toLowerCase(Locale.ROOT);
    List<String> filled = lines.stream().filter(line -> !line.isEmpty()).toList();
    if (filled.get(0).strip().matches("(?is)%+ ?MatrixMarket.*")
        || name.matches(".*\\.mtx(\\.gz)?")) {
      return Format.MATRIX_MARKET;
    }
    if (name.matches(".*\\.npy(\\.gz)?")) {
      return Format.NUMPY;
    }
    for (String line : filled) {
      if (!line.startsWith("#") && !LONE_LABEL.matcher(line).matches()) {
        boolean named = name.matches(".*\\.(lib)?svm(\\.gz)?") && line.contains(":");
        if (named || LIBSVM_LINE.matcher(line).lookingAt()) {
          return Format.LIBSVM;
        }
        break;
      }
    }
    ForeignFormats.refuseByText(file, filled);
    return Format.TABLE;
  }
}
