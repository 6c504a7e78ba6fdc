package org.inexp.report.figure;

import org.inexp.run.Trace;

/** What a convergence chart measures progress by. */
public enum XAxis {
  ITERATIONS("Iterations", Trace.Column.ITERATION),
  OBJECTIVE_CALLS("f calls", Trace.Column.OBJECTIVE_CALLS),
  ORACLE_CALLS("LO calls", Trace.Column.ORACLE_CALLS),
  SECONDS("Time (s)", Trace.Column.SECONDS);

  private final String label;
  private final Trace.Column column;

  XAxis(String label, Trace.Column column) {
    this.label = label;
    this.column = column;
  }

  public String label() {
    return label;
  }

  Trace.Column column() {
    return column;
  }
}
