package org.inexp.run.history;

import java.util.Arrays;
import java.util.List;
import org.inexp.core.InnerIteration;
import org.inexp.run.table.Chunk;
import org.inexp.run.table.PackedTable;
import org.inexp.run.table.RowQueue;

/** The Frank-Wolfe iterations of a run's projections. Immutable. */
public final class InnerTrace {
  public static final InnerTrace EMPTY = new InnerTrace(PackedTable.EMPTY);

  private static final String OUTER = "outer";
  private static final String GAP = "gap";
  private static final String TOLERANCE = "tolerance";

  /** The iterations of one projection: entry i belongs to inner iteration i + 1. */
  public record Projection(double[] gaps, double[] tolerances) {}

  private final PackedTable table;

  private InnerTrace(PackedTable table) {
    this.table = table;
  }

  /** Returns the trace of the given iterations. */
  public static InnerTrace from(List<InnerIteration> iterations) {
    RowQueue rows = newQueue();
    double[] row = new double[3];
    for (InnerIteration inner : iterations) {
      fill(row, inner);
      rows.add(row);
    }
    return EMPTY.plus(rows.drain());
  }

  /** Returns the number of inner iterations that are kept, over all projections. */
  public int size() {
    return table.rows();
  }

  /** Returns the projection of outer iteration k; empty if it was exact or was not kept. */
  public Projection of(int outer) {
    int from = firstRowFrom(outer);
    int to = firstRowFrom(outer + 1.0);
    return new Projection(
        Arrays.copyOfRange(table.column(GAP), from, to),
        Arrays.copyOfRange(table.column(TOLERANCE), from, to));
  }

  private int firstRowFrom(double outer) {
    // Indices are whole, so a search for outer − ½ misses, and its insertion point is the first
    // row.
    return -Arrays.binarySearch(table.column(OUTER), outer - 0.5) - 1;
  }

  public PackedTable table() {
    return table;
  }

  public InnerTrace plus(List<Chunk> later) {
    return later.isEmpty() ? this : new InnerTrace(table.plus(later));
  }

  public static RowQueue newQueue() {
    return new RowQueue(List.of(OUTER, GAP, TOLERANCE));
  }

  public static void fill(double[] row, InnerIteration inner) {
    row[0] = inner.outer();
    row[1] = inner.gap();
    row[2] = inner.tolerance();
  }
}
