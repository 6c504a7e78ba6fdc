package org.inexp.input.data;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;

/**
 * Steps through the rows of a table that are not blank. It holds one row's trimmed cells in a
 * buffer that it reuses, since a string for each cell would cost more than parsing the number.
 */
final class CellCursor extends CsvCallbackHandler<CellCursor> {
  private final DataFile file;
  private final char separator;
  private final Iterator<CellCursor> rows;
  private char[] text = new char[256];
  private int[] ends = new int[16];
  private int count;
  private int width;
  private int line;

  CellCursor(DataFile file, Reader reader, Dialect dialect) {
    this.file = file;
    this.separator = dialect.separator();
    this.rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(dialect.paddedQuotes())
            .allowUnclosedQuote(false)
            .maxBufferSize(Limits.LINE_LENGTH)
            .build(this, dialect.isBlanks() ? new TabsAsSpaces(reader) : reader)
            .iterator();
  }

  /** Moves to the next row that has a filled cell. */
  boolean next() throws IOException {
    try {
      while (rows.hasNext()) {
        if (rows.next().width > 0) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof ProblemException fault) {
        throw fault;
      }
      throw place(count).fault("A quote that opens this cell is not closed at its end.");
    }
  }

  /** Returns the number of cells. */
  int count() {
    return count;
  }

  /** Returns the number of cells without the empty ones at the end. */
  int width() {
    return width;
  }

  int line() {
    return line;
  }

  Place place(int cell) {
    return file.place(line, cell + 1);
  }

  char[] characters() {
    return text;
  }

  int start(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  int end(int cell) {
    return ends[cell];
  }

  String text(int cell) {
    return new String(text, start(cell), end(cell) - start(cell));
  }

  /** Returns the cells without the empty ones at the end. */
  List<String> texts() {
    List<String> texts = new ArrayList<>(width);
    for (int cell = 0; cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = (int) Math.min(startingLine, Integer.MAX_VALUE);
    count = 0;
    width = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && LineCursor.isBlank(buffer[from])) {
      from++;
    }
    while (from < to && LineCursor.isBlank(buffer[to - 1])) {
      to--;
    }
    if (from == to && separator == ' ' && !quoted) {
      return;
    }
    int start = start(count);
    int end = start + to - from;
    if (end > text.length || count == ends.length) {
      grow(end);
    }
    System.arraycopy(buffer, from, text, start, to - from);
    ends[count++] = end;
    if (to > from) {
      width = count;
    }
  }

  private void grow(int characters) {
    if (characters > Limits.LINE_LENGTH || count >= Limits.TABLE_COLUMNS) {
      throw file.place(line, 0)
          .fault(
              "The row is beyond the limits of %s cells and %s characters. Use a .npy or .mtx file."
                  .formatted(
                      Limits.grouped(Limits.TABLE_COLUMNS), Limits.grouped(Limits.LINE_LENGTH)));
    }
    if (characters > text.length) {
      text = Arrays.copyOf(text, Math.min(2 * characters, Limits.LINE_LENGTH));
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, Math.min(2 * count, Limits.TABLE_COLUMNS));
    }
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return count;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {}

  @Override
  protected void setEmpty() {}

  @Override
  protected CellCursor buildRecord() {
    return this;
  }

  /** The CSV parser knows one separator only. */
  private static final class TabsAsSpaces extends FilterReader {
    TabsAsSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      for (int at = offset; at < offset + count; at++) {
        into[at] = into[at] == '\t' ? ' ' : into[at];
      }
      return count;
    }
  }
}
