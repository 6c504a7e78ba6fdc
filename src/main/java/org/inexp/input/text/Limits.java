package org.inexp.input.text;

import java.util.Locale;
import org.inexp.core.ProblemException;

/** The sizes beyond which input is refused. The manual's table of limits states the same. */
public final class Limits {
  /** Variables of a problem. */
  public static final int DIMENSION = 10_000_000;

  /** Rows or columns of a matrix. */
  public static final int SIDE = 100_000_000;

  /** Bytes of a file that is read whole: a problem file, a plugin, a plugin's text file. */
  public static final int TEXT_BYTES = 64 << 20;

  /** Bytes of a data file, on disk and unpacked. */
  public static final long DATA_BYTES = 8L << 30;

  /** A gzip file may always unpack to this many bytes. */
  public static final long FREELY_UNPACKED_BYTES = 256L << 20;

  /** Beyond that, it may grow by this factor. */
  public static final int UNPACKING_RATIO = 200;

  /** Characters in one line of a data file. */
  public static final int LINE_LENGTH = 16 << 20;

  /** Columns of a CSV file. */
  public static final int TABLE_COLUMNS = 1_000_000;

  /** Depth of lists and objects in a problem file. */
  public static final int NESTING = 64;

  /** Values in a problem file, where a list of numbers counts as one. */
  public static final int VALUES = 2_000_000;

  /** Numbers in one matrix, which is one array. */
  public static final long MATRIX_ENTRIES = 2_000_000_000L;

  private Limits() {}

  /** Refuses an array of numbers that would take more than half of the heap. */
  public static void requireRoomFor(long numbers) {
    if (numbers > MATRIX_ENTRIES) {
      throw new ProblemException(
          "%s numbers are more than the limit of %s for one matrix."
              .formatted(grouped(numbers), grouped(MATRIX_ENTRIES)));
    }
    if (numbers * Double.BYTES > Runtime.getRuntime().maxMemory() / 2) {
      throw new ProblemException(grouped(numbers) + " numbers do not fit: " + memoryAdvice());
    }
  }

  /** Says how much memory there is and how to get more. */
  public static String memoryAdvice() {
    return "Java may use %s of memory. Use less data, or allow more, as with INEXP_JAVA_OPTS=-Xmx16g."
        .formatted(bytes(Runtime.getRuntime().maxMemory()));
  }

  /** Writes a count with its thousands set apart. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String bytes(long count) {
    return count % (1L << 30) == 0 ? (count >> 30) + " GB" : grouped(count >> 20) + " MB";
  }
}
