package org.inexp.input.starter;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.inexp.core.ProblemException;
import org.inexp.input.data.DataFile;
import org.inexp.input.data.TableHead;

/**
 * The beginning of a data table, as a problem file will see it.
 *
 * @param columns distinct names; "column 3" stands for one that has none, or shares its name
 * @param rows the first rows, each with one cell for each column
 * @param textColumns those that hold no numbers, and so must be ignored or be the class labels
 * @param hasOwnTarget true for a LIBSVM file, whose first column is always the target
 */
public record TablePreview(
    List<String> columns, List<List<String>> rows, List<String> textColumns, boolean hasOwnTarget) {

  /** Tells whether a file is one that a {@code data} block can read. */
  public static boolean isTable(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.matches(".*\\.(csv|tsv|tab|svm|libsvm)")) {
      return true;
    }
    if (name.matches(".*\\.(json|js|mjs|mps|mtx|npy)") || !Files.isRegularFile(file)) {
      return false;
    }
    try {
      TablePreview preview = of(file, 1);
      return preview.columns.size() > 1 && preview.textColumns.size() < preview.columns.size();
    } catch (ProblemException unreadable) {
      return false;
    }
  }

  /** Reads up to some rows, at a cost that does not grow with the file. */
  public static TablePreview of(Path file, int rows) {
    TableHead head = head(file);
    return new TablePreview(
        head.columns(),
        head.rows().stream().limit(rows).toList(),
        head.textColumns(),
        head.isLibsvm());
  }

  static TableHead head(Path file) {
    return TableHead.of(new DataFile(file, notice -> {}));
  }
}
