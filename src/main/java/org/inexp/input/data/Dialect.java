package org.inexp.input.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.inexp.core.ProblemException;

/**
 * How a table's cells are set apart.
 *
 * @param paddedQuotes whether spaces stand between a separator and a quote
 */
record Dialect(char separator, boolean paddedQuotes) {
  /** In order of preference where they do equally well. */
  private static final String SEPARATORS = ",;\t| ";

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

  /** Finds the separator under which most of a sample's characters belong to numbers. */
  static Dialect of(DataFile file, Sample sample) {
    String text = String.join("\n", sample.lines());
    Dialect best = new Dialect(',', false);
    long most = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      boolean padded = text.contains(separator + " \"") || text.contains("\" ");
      Dialect dialect = new Dialect(separator, separator > ' ' && padded);
      long score = dialect.score(file, text);
      if (score > most) {
        most = score;
        best = dialect;
      }
    }
    return best;
  }

  /** Where a vector is expected, lines such as 1,5 are one column with decimal commas. */
  static Dialect ofVector(DataFile file, Sample sample) {
    List<String> lines = sample.lines().stream().map(String::strip).toList();
    List<String> withComma = lines.stream().filter(line -> line.contains(",")).toList();
    if (!withComma.isEmpty()
        && withComma.stream().allMatch(line -> DECIMAL_COMMA.matcher(line).matches())
        && lines.stream().filter(NumberCells::isNumber).count() > 1) {
      file.notice("It is read as one column of numbers with decimal commas.");
      return new Dialect(';', false);
    }
    return of(file, sample);
  }

  private long score(DataFile file, String text) {
    long[] characters = {0};
    forEachRow(
        file,
        text,
        cells -> {
          for (int cell = 0; cells.count() > 1 && cell < cells.width(); cell++) {
            if (NumberCells.isNumber(cells.text(cell))) {
              characters[0] += cells.end(cell) - cells.start(cell);
            }
          }
        });
    return characters[0];
  }

  /** Visits a sample's rows up to the first fault. Reading the file itself will report that. */
  void forEachRow(DataFile file, String text, Consumer<Cells> visitor) {
    try {
      for (Cells cells = new Cells(file, new StringReader(text), this); cells.next(); ) {
        visitor.accept(cells);
      }
    } catch (ProblemException malformed) {
      // Under a wrong separator, or where the sample ends inside quotes, this is to be expected.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
