package org.inexp.input.data;

/** Reads a data file in whichever format it has. */
public final class DataFiles {
  private DataFiles() {}

  /** Reads a matrix of finite numbers from a table, a Matrix Market file or a NumPy file. */
  public static Matrix matrix(DataFile file) {
    Sample sample = Sample.of(file);
    return sample.format() == Sample.Format.TABLE
        ? table(file, sample, Dialect.of(file, sample), ColumnSelection.ALL, false).a()
        : numbers(file, sample, false);
  }

  /** Reads a matrix that is expected to be one row or one column. */
  public static Matrix vector(DataFile file, boolean infiniteAllowed) {
    Sample sample = Sample.of(file);
    return sample.format() == Sample.Format.TABLE
        ? table(file, sample, Dialect.ofVector(file, sample), ColumnSelection.ALL, infiniteAllowed)
            .a()
        : numbers(file, sample, infiniteAllowed);
  }

  /**
   * Reads A and b from a table or a LIBSVM file.
   *
   * @param variables their number if it is known, or else 0; a LIBSVM file may omit the last ones
   */
  public static DataSet dataSet(DataFile file, ColumnSelection selection, int variables) {
    Sample sample = Sample.of(file);
    return switch (sample.format()) {
      case TABLE -> table(file, sample, Dialect.of(file, sample), selection, false);
      case LIBSVM -> new LibsvmReader(file, selection, variables).read();
      case MATRIX_MARKET, NUMPY ->
          throw file.place()
              .fault("A data block takes a CSV, TSV or LIBSVM file. Give this one as A instead.");
    };
  }

  /** Tells whether this is a Matrix Market file. */
  public static boolean isMatrixMarket(DataFile file) {
    return Sample.of(file).format() == Sample.Format.MATRIX_MARKET;
  }

  private static DataSet table(
      DataFile file,
      Sample sample,
      Dialect dialect,
      ColumnSelection selection,
      boolean infiniteAllowed) {
    TableLayout layout = new TableLayout(file, sample, dialect, selection);
    return new TableReader(file, layout, selection, infiniteAllowed).read();
  }

  private static Matrix numbers(DataFile file, Sample sample, boolean infiniteAllowed) {
    return switch (sample.format()) {
      case NUMPY -> NumpyReader.read(file, infiniteAllowed);
      case MATRIX_MARKET -> MatrixMarketReader.read(file, infiniteAllowed);
      default ->
          throw file.place()
              .fault("This is a LIBSVM file, which holds both A and b. Name it in a data block.");
    };
  }
}
