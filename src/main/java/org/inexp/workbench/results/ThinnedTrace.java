package org.inexp.workbench.results;

import java.util.List;
import java.util.stream.IntStream;
import org.inexp.run.history.OuterTrace;
import org.inexp.run.history.OuterTrace.Column;
import org.inexp.run.table.Chunk;
import org.inexp.run.table.RowQueue;

/**
 * What is drawn of a trace that is still growing: its beginning, and the extremes of the rest.
 * Unpacking millions of rows at each update would have the garbage collector stop the window.
 *
 * @param chunks how many of the whole trace's chunks it covers
 */
record ThinnedTrace(OuterTrace trace, int chunks) {
  static final ThinnedTrace EMPTY = new ThinnedTrace(OuterTrace.EMPTY, 0);
  static final int WHOLE_ROWS = 100_000;

  private static final int BLOCK = 128;
  private static final List<Column> COLUMNS = List.of(Column.values());

  /** Takes a later state of the same trace. */
  ThinnedTrace following(OuterTrace whole) {
    List<Chunk> all = whole.table().chunks();
    OuterTrace drawn = trace;
    for (Chunk chunk : all.subList(chunks, all.size())) {
      List<Chunk> part = List.of(chunk);
      drawn = drawn.plus(drawn.size() < WHOLE_ROWS ? part : thinned(OuterTrace.EMPTY.plus(part)));
    }
    return new ThinnedTrace(drawn, all.size());
  }

  private static List<Chunk> thinned(OuterTrace part) {
    RowQueue kept = OuterTrace.newQueue();
    for (int from = 0; from < part.size(); from += BLOCK) {
      telling(part, from, Math.min(from + BLOCK, part.size()))
          .forEach(
              row ->
                  kept.add(
                      COLUMNS.stream().mapToDouble(column -> part.column(column)[row]).toArray()));
    }
    return kept.drain();
  }

  /**
   * Returns the rows of the least and greatest f, the longest projection, an event, and the last.
   */
  private static IntStream telling(OuterTrace part, int from, int to) {
    return IntStream.of(
            extreme(part.column(Column.OBJECTIVE), -1, from, to),
            extreme(part.column(Column.OBJECTIVE), 1, from, to),
            extreme(part.column(Column.INNER_ITERATIONS), 1, from, to),
            extreme(part.column(Column.EVENT), 1, from, to),
            to - 1)
        .sorted()
        .distinct();
  }

  /** Of equal values it takes the last, so that a constant column adds no row. */
  private static int extreme(double[] values, int sign, int from, int to) {
    int found = to - 1;
    for (int row = to - 2; row >= from; row--) {
      found = sign * values[row] > sign * values[found] ? row : found;
    }
    return found;
  }
}
