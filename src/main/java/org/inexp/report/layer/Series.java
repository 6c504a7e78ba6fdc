package org.inexp.report.layer;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points whose x never falls. Making one takes a pass over the data; after that, thinning to any
 * zoom takes time in proportion to the pixels. The arrays are shared and must not change.
 */
public final class Series implements Points {
  private static final int BLOCK = 64;

  private final double[] xs;
  private final double[] ys;
  private final int size;
  private final Extent extent;
  private final Extent extentRightOfZero;

  /** For each full block, the index of its least and of its greatest finite y, or -1. */
  private final int[] blockExtremes;

  /** Takes as many points as the shorter array has. */
  public Series(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    size = Math.min(xs.length, ys.length);
    extentRightOfZero = Extent.between(ys, firstAbove(0), size);
    extent = Extent.between(ys, 0, firstAbove(0)).and(extentRightOfZero);
    blockExtremes = new int[2 * (size / BLOCK)];
    for (int block = 0; block < size / BLOCK; block++) {
      Extremes extremes = new Extremes();
      for (int i = block * BLOCK; i < (block + 1) * BLOCK; i++) {
        extremes.offer(i);
      }
      blockExtremes[2 * block] = extremes.lowest;
      blockExtremes[2 * block + 1] = extremes.highest;
    }
  }

  public int size() {
    return size;
  }

  @Override
  public double x(int index) {
    return xs[index];
  }

  @Override
  public double y(int index) {
    return ys[index];
  }

  public Extent xExtent() {
    int positive = firstAbove(0);
    return size == 0
        ? Extent.NONE
        : Extent.of(xs[0], xs[size - 1], xs[Math.min(positive, size - 1)]);
  }

  public Extent yExtent() {
    return extent;
  }

  /** Returns the extent of the points that a logarithmic x-axis can show. */
  public Extent yExtentRightOfZero() {
    return extentRightOfZero;
  }

  /** Returns the y of the last point at or before x, or NaN if there is none. */
  public double heldAt(double x) {
    int index = firstAbove(x) - 1;
    return index < 0 ? Double.NaN : ys[index];
  }

  /** Keeps the first, least, greatest and last point of each column, and one beyond each edge. */
  @Override
  public int[] thinned(Viewport view, double pixels) {
    int from = firstAbove(Math.nextDown(view.x().low()));
    int to = firstAbove(view.x().high());
    int columns = (int) Math.max(1, Math.ceil(view.area().getWidth() / pixels));
    if (to - from <= 2 * columns) {
      return IntStream.range(Math.max(0, from - 1), Math.min(size, to + 1)).toArray();
    }
    int[] kept = new int[4 * columns + 2];
    int count = keep(kept, 0, from - 1);
    for (int column = 1; column <= columns; column++) {
      int end =
          column == columns
              ? to
              : Math.min(to, firstAbove(view.x().valueAt((double) column / columns)));
      if (end > from) {
        Extremes extremes = extremes(from, end);
        count = keep(kept, count, from);
        count = keep(kept, count, Math.min(extremes.lowest, extremes.highest));
        count = keep(kept, count, Math.max(extremes.lowest, extremes.highest));
        count = keep(kept, count, end - 1);
        from = end;
      }
    }
    return Arrays.copyOf(kept, keep(kept, count, to));
  }

  private int keep(int[] kept, int count, int index) {
    if (index < 0 || index >= size || (count > 0 && kept[count - 1] == index)) {
      return count;
    }
    kept[count] = index;
    return count + 1;
  }

  private Extremes extremes(int from, int to) {
    Extremes extremes = new Extremes();
    int i = from;
    while (i < to) {
      if (i % BLOCK == 0 && i + BLOCK <= to) {
        extremes.offer(blockExtremes[2 * (i / BLOCK)]);
        extremes.offer(blockExtremes[2 * (i / BLOCK) + 1]);
        i += BLOCK;
      } else {
        extremes.offer(i++);
      }
    }
    return extremes;
  }

  private int firstAbove(double x) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (xs[middle] > x) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private final class Extremes {
    private int lowest = -1;
    private int highest = -1;

    void offer(int index) {
      if (index >= 0 && Double.isFinite(ys[index])) {
        lowest = lowest < 0 || ys[index] < ys[lowest] ? index : lowest;
        highest = highest < 0 || ys[index] > ys[highest] ? index : highest;
      }
    }
  }
}
