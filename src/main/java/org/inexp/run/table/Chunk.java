package org.inexp.run.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Consecutive rows of a table of numbers, packed column by column as docs/run-store.md describes.
 * Columns carry their names, so a reader skips those that it does not know.
 */
public final class Chunk {
  private static final byte DOUBLES = 0;
  private static final byte INTEGERS = 1;
  private static final byte REPEATS = 2;
  private static final int REPEAT_BYTES = Integer.BYTES + Double.BYTES;

  /** The most rows in one chunk. */
  static final int ROWS = 4096;

  private final byte[] bytes;
  private final int rows;

  private Chunk(byte[] bytes) {
    this.bytes = bytes;
    this.rows = buffer().getInt();
  }

  /** Takes stored bytes. Throws an unchecked exception if they are no chunk. */
  public static Chunk read(byte[] bytes) {
    Chunk chunk = new Chunk(bytes);
    require(chunk.rows >= 0 && chunk.rows <= ROWS);
    ByteBuffer in = chunk.buffer().position(Integer.BYTES);
    while (in.hasRemaining()) {
      readName(in);
      byte encoding = in.get();
      int length = in.getInt();
      int end = in.position() + length;
      require(length >= 0 && chunk.rowsIn(in, encoding, length) == chunk.rows);
      in.position(end);
    }
    return chunk;
  }

  private long rowsIn(ByteBuffer in, byte encoding, int length) {
    if (encoding != REPEATS) {
      require(encoding == DOUBLES || encoding == INTEGERS);
      return length / (encoding == DOUBLES ? Double.BYTES : Integer.BYTES);
    }
    require(length % REPEAT_BYTES == 0);
    long total = 0;
    for (int at = 0; at < length; at += REPEAT_BYTES) {
      total += Integer.toUnsignedLong(in.getInt(in.position() + at));
    }
    return total;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("a table of numbers is malformed");
    }
  }

  /** Packs the rows in [from, to) of a table that is laid out row by row. */
  static Chunk pack(List<String> names, double[] table, int from, int to) {
    int rows = to - from;
    int width = names.size();
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES + width * (64 + rows * Double.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(rows);
    double[] column = new double[rows];
    for (int c = 0; c < width; c++) {
      for (int row = 0; row < rows; row++) {
        column[row] = table[(from + row) * width + c];
      }
      byte[] name = names.get(c).getBytes(StandardCharsets.UTF_8);
      out.put((byte) name.length).put(name);
      packColumn(column, out);
    }
    return new Chunk(Arrays.copyOf(out.array(), out.position()));
  }

  private static void packColumn(double[] column, ByteBuffer out) {
    int repeats = 0;
    boolean whole = true;
    for (int row = 0; row < column.length; row++) {
      repeats += row == 0 || !same(column[row], column[row - 1]) ? 1 : 0;
      whole = whole && same(column[row], (int) column[row]);
    }
    int plainLength = column.length * (whole ? Integer.BYTES : Double.BYTES);
    if (repeats * REPEAT_BYTES < plainLength) {
      out.put(REPEATS).putInt(repeats * REPEAT_BYTES);
      int start = 0;
      for (int row = 1; row <= column.length; row++) {
        if (row == column.length || !same(column[row], column[start])) {
          out.putInt(row - start).putDouble(column[start]);
          start = row;
        }
      }
    } else if (whole) {
      out.put(INTEGERS).putInt(plainLength);
      for (double value : column) {
        out.putInt((int) value);
      }
    } else {
      out.put(DOUBLES).putInt(plainLength).asDoubleBuffer().put(column);
      out.position(out.position() + plainLength);
    }
  }

  private static boolean same(double a, double b) {
    return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
  }

  public int rows() {
    return rows;
  }

  public byte[] bytes() {
    return bytes;
  }

  /** Copies a column into the target from an offset on, as NaN if the chunk lacks it. */
  void unpack(String name, double[] target, int offset) {
    ByteBuffer in = buffer().position(Integer.BYTES);
    while (in.hasRemaining()) {
      boolean wanted = readName(in).equals(name);
      byte encoding = in.get();
      int length = in.getInt();
      if (wanted) {
        unpackColumn(in, encoding, target, offset);
        return;
      }
      in.position(in.position() + length);
    }
    Arrays.fill(target, offset, offset + rows, Double.NaN);
  }

  private void unpackColumn(ByteBuffer in, byte encoding, double[] target, int offset) {
    if (encoding == DOUBLES) {
      in.asDoubleBuffer().get(target, offset, rows);
      return;
    }
    int row = offset;
    while (row < offset + rows) {
      if (encoding == INTEGERS) {
        target[row++] = in.getInt();
      } else {
        int end = row + in.getInt();
        Arrays.fill(target, row, end, in.getDouble());
        row = end;
      }
    }
  }

  private static String readName(ByteBuffer in) {
    byte[] name = new byte[Byte.toUnsignedInt(in.get())];
    in.get(name);
    return new String(name, StandardCharsets.UTF_8);
  }

  private ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
