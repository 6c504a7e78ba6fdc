package org.inexp.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a data file in whichever format it has. */
public final class DataFiles {
  private DataFiles() {}

  /** Reads a matrix of finite numbers from a table, a Matrix Market file or a NumPy file. */
  public static Matrix matrix(DataFile file) {
    Sample sample = Sample.of(file);
    return sample.format() == Sample.Format.TABLE
        ? table(file, sample, Dialect.of(file, sample), Selection.ALL, false).a()
        : numbers(file, sample, false);
  }

  /** Reads a matrix that is expected to be one row or one column. */
  public static Matrix vector(DataFile file, boolean infiniteAllowed) {
    Sample sample = Sample.of(file);
    return sample.format() == Sample.Format.TABLE
        ? table(file, sample, Dialect.ofVector(file, sample), Selection.ALL, infiniteAllowed).a()
        : numbers(file, sample, infiniteAllowed);
  }

  /** Reads A and b from a table or a LIBSVM file. */
  public static DataSet dataSet(DataFile file, Selection selection) {
    Sample sample = Sample.of(file);
    return switch (sample.format()) {
      case TABLE -> table(file, sample, Dialect.of(file, sample), selection, false);
      case LIBSVM -> new LibsvmReader(file, selection).read();
      case MATRIX_MARKET, NUMPY ->
          throw file.place()
              .fault("A data block takes a CSV, TSV or LIBSVM file. Give this one as A instead.");
    };
  }

  /** Tells whether this is a Matrix Market file. */
  public static boolean isMatrixMarket(DataFile file) {
    return Sample.of(file).format() == Sample.Format.MATRIX_MARKET;
  }

  /**
   * Reads a file of class labels as signs, if they are words.
   *
   * @param expected the number of labels, by which a header is told from a label
   */
  public static Optional<double[]> wordSigns(DataFile file, int expected) {
    Sample sample = Sample.of(file);
    if (sample.format() != Sample.Format.TABLE
        || sample.lines().stream()
            .anyMatch(line -> line.matches("[\\s\"]*[-+−.\\d][-+\\d\\s\".,;eE]*"))) {
      return Optional.empty();
    }
    return Optional.of(
        file.readText(
            text -> {
              record Word(String text, int line, int column) {}
              List<Word> words = new ArrayList<>();
              for (Cells cells = new Cells(file, text, new Dialect(',', false));
                  words.size() <= expected + 1 && cells.next(); ) {
                for (int j = 0; j < cells.width(); j++) {
                  words.add(new Word(cells.text(j), cells.line(), j + 1));
                }
              }
              if (words.size() != expected && words.size() != expected + 1) {
                throw file.place()
                    .fault(
                        "The file must hold one label for each of the %s rows of A."
                            .formatted(expected));
              }
              if (words.size() > expected) {
                file.notice("Its first word is read as the column's name.");
              }
              ClassLabels labels = new ClassLabels();
              for (Word word : words.subList(words.size() - expected, words.size())) {
                labels.add(word.text(), () -> file.place(word.line(), word.column()));
              }
              return labels.signs(file.place(), file::notice);
            }));
  }

  private static DataSet table(
      DataFile file, Sample sample, Dialect dialect, Selection selection, boolean infiniteAllowed) {
    TableLayout layout = new TableLayout(file, sample, dialect, selection);
    return new TableReader(file, layout, selection, infiniteAllowed).read();
  }

  private static Matrix numbers(DataFile file, Sample sample, boolean infiniteAllowed) {
    return switch (sample.format()) {
      case NUMPY -> NumpyReader.read(file, infiniteAllowed);
      case MATRIX_MARKET -> MatrixMarketReader.read(file);
      default ->
          throw file.place()
              .fault("This is a LIBSVM file, which holds both A and b. Name it in a data block.");
    };
  }
}
