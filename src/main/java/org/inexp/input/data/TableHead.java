package org.inexp.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inexp.input.text.Words;

/**
 * The columns and first rows of a table or a LIBSVM file.
 *
 * @param header the names as the file has them, or none
 * @param columns distinct names for all columns
 * @param textColumns those that cannot be part of A
 */
public record TableHead(
    List<String> header,
    List<String> columns,
    List<List<String>> rows,
    List<String> textColumns,
    boolean isLibsvm) {

  /** Reads the beginning of a file. */
  public static TableHead of(DataFile file) {
    Sample sample = Sample.of(file);
    return switch (sample.format()) {
      case TABLE ->
          of(new TableLayout(file, sample, Dialect.of(file, sample), ColumnSelection.ALL));
      case LIBSVM -> ofLibsvm(sample);
      case MATRIX_MARKET, NUMPY -> throw file.place().fault("This is a matrix, not a table.");
    };
  }

  private static TableHead of(TableLayout layout) {
    List<String> header = layout.names();
    Map<String, Long> uses =
        header.stream().collect(Collectors.groupingBy(Words::fold, Collectors.counting()));
    List<String> columns = new ArrayList<>();
    List<String> textColumns = new ArrayList<>();
    for (int j = 0; j < layout.width(); j++) {
      boolean named =
          !header.isEmpty()
              && !header.get(j).isEmpty()
              && uses.getOrDefault(Words.fold(header.get(j)), 1L) == 1;
      columns.add(named ? header.get(j) : "column " + (j + 1));
      if (!layout.isNumeric(j) || (j == 0 && layout.hasRowNames())) {
        textColumns.add(columns.get(j));
      }
    }
    List<List<String>> rows =
        layout.dataRows().stream()
            .map(row -> IntStream.range(0, columns.size()).mapToObj(row::cell).toList())
            .toList();
    return new TableHead(header, columns, rows, textColumns, false);
  }

  private static TableHead ofLibsvm(Sample sample) {
    List<List<String>> rows =
        sample.lines().stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> (line.strip() + " ").split("\\s+", 2))
            .map(parts -> List.of(parts[0], parts[1].strip()))
            .toList();
    return new TableHead(List.of(), List.of("label", "features"), rows, List.of(), true);
  }
}
