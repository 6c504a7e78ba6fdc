package org.inexp.input.data;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Words;

/** Reads a Matrix Market file: a coordinate file stays sparse, an array is dense. */
final class MatrixMarketReader {
  private static final char COMMENT = '%';

  private final DataFile file;
  private final LineCursor lines;
  private final boolean infiniteAllowed;
  private boolean sparse;
  private boolean pattern;

  /** The factor of an entry's mirror image: 0 general, 1 symmetric, −1 skew-symmetric. */
  private int mirror;

  private int rows;
  private int columns;

  private MatrixMarketReader(DataFile file, LineCursor lines, boolean infiniteAllowed) {
    this.infiniteAllowed = infiniteAllowed;
    this.file = file;
    this.lines = lines;
  }

  static Matrix read(DataFile file, boolean infiniteAllowed) {
    return file.readText(
        text -> new MatrixMarketReader(file, new LineCursor(file, text), infiniteAllowed).matrix());
  }

  private Matrix matrix() throws IOException {
    readBanner();
    if (!lines.next(COMMENT) || lines.count() < (sparse ? 3 : 2) || lines.count() > 3) {
      throw lines
          .place()
          .fault("The size should stand here, as rows columns" + (sparse ? " entries." : "."));
    }
    rows = lines.whole(0, "number of rows", 1, Limits.SIDE);
    columns = lines.whole(1, "number of columns", 1, Limits.SIDE);
    if (mirror != 0 && rows != columns) {
      throw lines.place().fault("A symmetric matrix must be square.");
    }
    Matrix matrix = sparse ? coordinates() : array();
    if (lines.next(COMMENT)) {
      throw lines.place().fault("There are more entries than the size line announces.");
    }
    return matrix;
  }

  private void readBanner() throws IOException {
    // The percent signs may stand apart from the word.
    int first = lines.next('\0') && lines.token(0).matches("%+") ? 1 : 0;
    if (lines.count() < first + 5 || !lines.token(first).matches("(?i)%*MatrixMarket")) {
      throw lines
          .place()
          .fault("The first line should read like %%MatrixMarket matrix coordinate real general.");
    }
    word(first + 1, List.of("matrix"));
    sparse = word(first + 2, List.of("coordinate", "array")).equals("coordinate");
    List<String> numbers = List.of("real", "double", "integer", "unsigned-integer", "pattern");
    pattern = word(first + 3, sparse ? numbers : numbers.subList(0, 4)).equals("pattern");
    mirror =
        switch (word(first + 4, List.of("general", "symmetric", "skew-symmetric", "hermitian"))) {
          case "general" -> 0;
          case "skew-symmetric" -> -1;
          default -> 1;
        };
  }

  private String word(int token, List<String> known) {
    String word = lines.token(token).toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw lines
          .placeAt(lines.start(token))
          .fault(
              Words.quote(word) + " cannot be read here. Choose from " + Words.list(known) + ".");
    }
    return word;
  }

  private Matrix coordinates() throws IOException {
    int count = lines.whole(2, "number of entries", 0, Integer.MAX_VALUE);
    Triplets entries = new Triplets();
    for (int k = 0; k < count; k++) {
      nextEntry(k, count);
      if (lines.count() != (pattern ? 2 : 3)) {
        throw lines.place().fault("An entry should read: row column" + (pattern ? "." : " value."));
      }
      int i = lines.whole(0, "row", 1, rows) - 1;
      int j = lines.whole(1, "column", 1, columns) - 1;
      double value = pattern ? 1 : value(2);
      if (mirror < 0 && i == j && value != 0) {
        throw lines.place().fault("A skew-symmetric matrix has zeros on its diagonal.");
      }
      entries.add(i, j, value, lines.number());
      if (mirror != 0 && i != j) {
        entries.add(j, i, mirror * value, lines.number());
      }
    }
    String image = mirror == 0 ? "" : " or its mirror image";
    return new Matrix(
        entries.toMatrix(
            rows,
            columns,
            file.path(),
            (i, j) -> "Entry (%s, %s)%s".formatted(i + 1, j + 1, image)),
        List.of());
  }

  /** An array runs down its columns; a symmetric one has only the lower triangle. */
  private Matrix array() throws IOException {
    long size = (long) rows * columns;
    Limits.requireRoomFor(size);
    long count = mirror == 0 ? size : (size + (long) mirror * rows) / 2;
    // Some writers give an array's size line a third number too.
    if (lines.count() == 3
        && lines.finite(2) != (double) count
        && lines.finite(2) != (double) size) {
      throw lines
          .place()
          .fault("The size of an array is rows columns. Should the first line say coordinate?");
    }
    DoubleList listed = new DoubleList();
    while (listed.size() < count) {
      nextEntry(listed.size(), count);
      if (lines.count() != 1) {
        throw lines.place().fault("An array has one number on each line.");
      }
      listed.add(value(0));
    }
    double[] entries = new double[(int) size];
    int k = 0;
    for (int j = 0; j < columns; j++) {
      for (int i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < rows; i++) {
        double value = listed.get(k++);
        entries[i * columns + j] = value;
        if (mirror != 0) {
          entries[j * columns + i] = mirror * value;
        }
      }
    }
    return Matrix.dense(rows, columns, entries);
  }

  private double value(int token) {
    double bound = infiniteAllowed ? Decimals.parse(lines.token(token)) : 0;
    return Double.isInfinite(bound) ? bound : lines.finite(token);
  }

  private void nextEntry(int read, long count) throws IOException {
    if (!lines.next(COMMENT)) {
      throw lines
          .place()
          .fault(
              "The file ends after %s of its %s entries. It is cut short.".formatted(read, count));
    }
  }
}
