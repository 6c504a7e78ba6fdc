package org.inexp.core.internal.linalg;

/**
 * A few long rows, from which the kernels form a product. They are kept twice. Plain loops need
 * whole rows to be vectorised, and a tile needs its strip of columns in one piece.
 */
public final class Panel {
  /** The most rows. Two strips of so many stay in the first cache. */
  public static final int DEPTH = 64;

  /** The columns of a strip. No kernel takes more at a time. */
  public static final int STRIP = 32;

  public final double[][] rows;

  /** What {@link #pack} has copied: strip after strip, each row by row. */
  public final double[] strips;

  public Panel(int columns) {
    rows = new double[DEPTH][columns];
    strips = new double[DEPTH * padded(columns)];
  }

  /** Returns a length in whole strips. */
  static int padded(int length) {
    return (length + STRIP - 1) & -STRIP;
  }

  /** Returns where in the strips a column begins. */
  public static int startOf(int column) {
    return (column & -STRIP) * DEPTH + (column & (STRIP - 1));
  }

  /** Copies a part of one row to the strips. */
  public void pack(int row, int from, int to) {
    int column = from;
    while (column < to) {
      int end = Math.min(to, padded(column + 1));
      System.arraycopy(rows[row], column, strips, startOf(column) + row * STRIP, end - column);
      column = end;
    }
  }
}
