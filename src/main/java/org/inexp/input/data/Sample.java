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
  private static final Pattern LIBSVM_LINE =
      Pattern.compile("\\s*[^\\s;:]+\\s+(qid|\\d+):[^\\s,;:]+(\\s|$)");

  static Sample of(DataFile file) {
    String magic =
        file.readBytes(bytes -> new String(FileBytes.peek(bytes, 8), StandardCharsets.ISO_8859_1));
    if (magic.startsWith("\u0093NUMPY")) {
      return new Sample(Format.NUMPY, List.of());
    }
    refuseForeign(file, magic);
    List<String> lines = file.readText(text -> firstLines(file, text));
    if (lines.stream().allMatch(String::isBlank)) {
      throw file.place().fault("The file is empty.");
    }
    return new Sample(format(file, lines), lines);
  }

  private static void refuseForeign(DataFile file, String magic) {
    if (magic.startsWith("PK\u0003\u0004") || magic.startsWith("\u00d0\u00cf\u0011")) {
      throw file.place()
          .fault(
              "This is a workbook or a zip archive (.xlsx, .ods, .npz, .zip)."
                  + " Save the sheet as CSV, or unpack the archive.");
    }
    if (magic.matches("(?s)BZh\\d1AY.*") || magic.startsWith("\u00fd7zXZ")) {
      throw file.place().fault("The file is packed with bzip2 or xz. Unpack it, or use gzip.");
    }
  }

  private static List<String> firstLines(DataFile file, Reader text) throws IOException {
    Lines lines = new Lines(file, text);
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
    // A time of day in a table also looks like index:value.
    boolean pairs =
        filled.stream()
            .filter(line -> !line.startsWith("#") && !line.strip().matches("[^\\s,;]*"))
            .findFirst()
            .filter(line -> LIBSVM_LINE.matcher(line).lookingAt())
            .isPresent();
    return pairs && !name.matches(".*\\.[ct]sv(\\.gz)?") ? Format.LIBSVM : Format.TABLE;
  }
}
