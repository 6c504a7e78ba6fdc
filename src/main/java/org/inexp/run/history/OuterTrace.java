package org.inexp.run.history;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Iteration;
import org.inexp.run.table.Chunk;
import org.inexp.run.table.PackedTable;
import org.inexp.run.table.RowQueue;

/** A run's outer iterations, column by column. Immutable. A cell that does not apply is NaN. */
public final class OuterTrace {
  public static final OuterTrace EMPTY = new OuterTrace(PackedTable.EMPTY);

  /** The store keeps an event as its place in this list, so new ones go at the end. */
  private static final List<Iteration.Event> EVENTS =
      List.of(
          Iteration.Event.NONE,
          Iteration.Event.DESCENT,
          Iteration.Event.OSCILLATION,
          Iteration.Event.RESTART,
          Iteration.Event.SERIOUS_STEP,
          Iteration.Event.NULL_STEP);

  private static final int[] EVENT_CODES = eventCodes();

  /** The columns; {@link Iteration} explains each. */
  public enum Column {
    ITERATION("iteration", true),
    SECONDS("seconds", false),
    OBJECTIVE("objective", false),
    BEST("best", false),
    BOUND("bound", false),
    STEP("step", false),
    EPSILON("epsilon", false),
    SUBGRADIENT_NORM("subgradientNorm", false),
    INNER_ITERATIONS("innerIterations", true),
    INNER_GAP("innerGap", false),
    INNER_TOLERANCE("innerTolerance", false),
    LEVEL("level", false),
    DELTA("delta", false),
    OBJECTIVE_CALLS("objectiveCalls", true),
    ORACLE_CALLS("oracleCalls", true),
    /** A code that {@link OuterTrace#event} reads. */
    EVENT("event", true);

    private final String key;
    private final boolean count;

    Column(String key, boolean count) {
      this.key = key;
      this.count = count;
    }

    /** Returns the column's name in the store and in exports. */
    public String key() {
      return key;
    }

    /** Tells whether the column holds whole numbers. */
    public boolean isCount() {
      return count;
    }
  }

  private final PackedTable table;

  private OuterTrace(PackedTable table) {
    this.table = table;
  }

  /** Returns the trace of the given iterations. */
  public static OuterTrace of(List<Iteration> iterations) {
    RowQueue rows = newQueue();
    double[] row = new double[Column.values().length];
    for (Iteration iteration : iterations) {
      fill(row, iteration);
      rows.add(row);
    }
    return EMPTY.plus(rows.drain());
  }

  public int size() {
    return table.rows();
  }

  /** Returns a column. The array is shared: do not write to it. */
  public double[] column(Column column) {
    return table.column(column.key);
  }

  public Iteration.Event event(int row) {
    int code = (int) column(Column.EVENT)[row];
    return code >= 0 && code < EVENTS.size() ? EVENTS.get(code) : Iteration.Event.NONE;
  }

  public PackedTable table() {
    return table;
  }

  public OuterTrace plus(List<Chunk> later) {
    return later.isEmpty() ? this : new OuterTrace(table.plus(later));
  }

  public static RowQueue newQueue() {
    List<String> names = new ArrayList<>();
    for (Column column : Column.values()) {
      names.add(column.key);
    }
    return new RowQueue(names);
  }

  /** Writes an iteration into a row, in the order of the columns. */
  @SuppressWarnings("EnumOrdinal") // Only a fast lookup: the stored code comes from EVENTS.
  public static void fill(double[] row, Iteration iteration) {
    row[0] = iteration.index();
    row[1] = iteration.seconds();
    row[2] = iteration.objective();
    row[3] = iteration.best();
    row[4] = iteration.bound();
    row[5] = iteration.step();
    row[6] = iteration.epsilon();
    row[7] = iteration.subgradientNorm();
    row[8] = iteration.innerIterations();
    row[9] = iteration.innerGap();
    row[10] = iteration.innerTolerance();
    row[11] = iteration.level();
    row[12] = iteration.delta();
    row[13] = (double) iteration.objectiveCalls();
    row[14] = (double) iteration.oracleCalls();
    row[15] = EVENT_CODES[iteration.event().ordinal()];
  }

  private static int[] eventCodes() {
    Iteration.Event[] events = Iteration.Event.values();
    int[] codes = new int[events.length];
    for (int i = 0; i < events.length; i++) {
      codes[i] = EVENTS.indexOf(events[i]);
    }
    return codes;
  }
}
