package org.inexp.input.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Words;

/** Reads lines of the form {@code label index:value index:value …}. */
final class LibsvmReader {
  private static final int MOST_NAMES = 100_000;

  private final DataFile file;
  private final ColumnSelection selection;
  private final int variables;
  private final Triplets entries = new Triplets();
  private final DoubleList targets = new DoubleList();
  private final ClassLabels classes = new ClassLabels();
  private int rows;
  private int largestIndex = -1;
  private boolean fromZero;
  private boolean hasQueries;

  LibsvmReader(DataFile file, ColumnSelection selection, int variables) {
    this.variables = variables;
    this.file = file;
    this.selection = selection;
  }

  DataSet read() {
    if (selection.target().isPresent()) {
      throw selection
          .target()
          .get()
          .place()
          .fault("In a LIBSVM file the target is the first item of each line. Remove \"target\".");
    }
    return file.readText(text -> readLines(new LineCursor(file, text)));
  }

  private DataSet readLines(LineCursor lines) throws IOException {
    while (lines.next('#')) {
      readLabel(lines);
      for (int k = 1; k < lines.count() && lines.charAt(lines.start(k)) != '#'; k++) {
        readPair(lines, k);
      }
      rows++;
    }
    if (largestIndex < 0) {
      throw file.place().fault("The file has no features, which are written as index:value.");
    }
    if (hasQueries) {
      file.notice("The query numbers (qid) are left out.");
    }
    double[] b =
        selection.classes() ? classes.signs(file.place(), file::notice) : targets.toArray();
    return new DataSet(matrix(), Optional.of(b));
  }

  private void readLabel(LineCursor lines) {
    String label = lines.token(0);
    if (label.contains(":") || label.contains(",")) {
      throw lines
          .placeAt(lines.start(0))
          .fault("A line must begin with one label, not with " + Words.quote(label) + ".");
    }
    if (!selection.classes()) {
      targets.add(lines.finite(0));
    } else if (Double.isNaN(Decimals.parse(label))) {
      classes.add(label, () -> lines.placeAt(lines.start(0)));
    } else {
      classes.add(lines.finite(0), () -> lines.placeAt(lines.start(0)));
    }
  }

  private void readPair(LineCursor lines, int token) {
    int start = lines.start(token);
    int end = lines.end(token);
    int colon = start;
    while (colon < end && lines.charAt(colon) != ':') {
      colon++;
    }
    if (colon == end) {
      throw lines
          .placeAt(start)
          .fault(Words.quote(lines.token(token)) + " should have the form index:value.");
    }
    if (lines.charAt(start) == 'q' && lines.token(token).startsWith("qid:")) {
      hasQueries = true;
      return;
    }
    int index = lines.whole(start, colon, "index", 0, Limits.DIMENSION);
    fromZero |= index == 0;
    largestIndex = Math.max(largestIndex, index);
    entries.add(rows, index, lines.finite(colon + 1, end), lines.number());
  }

  private Matrix matrix() {
    int base = fromZero ? 0 : 1;
    if (fromZero) {
      file.notice("There is an index 0, so the features are counted from 0.");
    }
    entries.countColumnsFrom(base);
    BitSet ignored = ignored(base);
    int listed = largestIndex + 1 - base;
    int features =
        Math.max(listed, variables + ignored.cardinality() - (selection.intercept() ? 1 : 0));
    if (features > listed) {
      file.notice(
          "Its last index is %s; the problem's further variables get columns of zeros."
              .formatted(largestIndex));
    }
    for (int i = 0; selection.intercept() && i < rows; i++) {
      entries.add(i, features + base, 1, 0);
    }
    DMatrixSparseCSC all =
        entries.toMatrix(
            rows,
            features + (selection.intercept() ? 1 : 0),
            file.path(),
            (row, column) -> "Index " + (column + base));
    List<String> names = new ArrayList<>();
    // Unless the numbering differs from that of x, names would add nothing.
    if ((selection.intercept() || fromZero || !ignored.isEmpty()) && features <= MOST_NAMES) {
      for (int j = ignored.nextClearBit(0); j < all.numCols; j = ignored.nextClearBit(j + 1)) {
        names.add(j < features ? "feature " + (j + base) : "intercept");
      }
    }
    return new Matrix(ignored.isEmpty() ? all : without(all, ignored), names);
  }

  private BitSet ignored(int base) {
    BitSet ignored = new BitSet();
    for (ColumnSelection.Column column : selection.ignore()) {
      if (column.number() < 1 || column.number() > largestIndex) {
        throw column
            .place()
            .fault(
                "The features of this LIBSVM file go by their index, up to " + largestIndex + ".");
      }
      ignored.set(column.number() - base);
    }
    return ignored;
  }

  private static DMatrixSparseCSC without(DMatrixSparseCSC all, BitSet ignored) {
    Triplets kept = new Triplets();
    int columns = 0;
    for (int j = ignored.nextClearBit(0); j < all.numCols; j = ignored.nextClearBit(j + 1)) {
      for (int k = all.col_idx[j]; k < all.col_idx[j + 1]; k++) {
        kept.addUnlessZero(all.nz_rows[k], columns, all.nz_values[k]);
      }
      columns++;
    }
    return kept.toMatrix(all.numRows, columns);
  }
}
