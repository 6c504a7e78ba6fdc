package org.inexp.core.internal.repeat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.lp.ProgramSeries;

/** Finds the series that a linear program belongs to, by the entries of its matrix. */
final class SeriesCache {
  /** In doubles, which makes 32 MB. The latest series stays whatever its size. */
  private static final long CAPACITY = 4_000_000;

  private final Map<MatrixKey, ProgramSeries> byUse = new LinkedHashMap<>(16, 0.75f, true);
  private long size;

  ProgramSeries of(DataMatrix a, Bounds rows, Bounds bounds) {
    MatrixKey key = new MatrixKey(a);
    ProgramSeries series = byUse.get(key);
    if (series == null) {
      series = new ProgramSeries(a, rows, bounds);
      size += key.size() + series.size();
      Iterator<Map.Entry<MatrixKey, ProgramSeries>> oldest = byUse.entrySet().iterator();
      while (size > CAPACITY && oldest.hasNext()) {
        Map.Entry<MatrixKey, ProgramSeries> entry = oldest.next();
        size -= entry.getKey().size() + entry.getValue().size();
        oldest.remove();
      }
      byUse.put(key, series);
    }
    return series;
  }

  /** A matrix's shape, and then the place and the bits of each nonzero. */
  private static final class MatrixKey {
    private long[] words = new long[128];
    private int length;
    private int hash;

    MatrixKey(DataMatrix a) {
      add(a.rows(), a.columns(), 0);
      a.forEachNonzero(this::add);
    }

    private void add(int row, int column, double value) {
      if (length == words.length) {
        words = Arrays.copyOf(words, 2 * length);
      }
      words[length++] = (long) row << Integer.SIZE | column;
      words[length++] = Double.doubleToRawLongBits(value);
      hash = 31 * (31 * (31 * hash + row) + column) + Double.hashCode(value);
    }

    long size() {
      return words.length;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof MatrixKey key && Arrays.equals(words, key.words);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
