package org.inexp.report.figure;

import org.inexp.run.history.OuterTrace;

/** What a convergence chart measures progress by. */
public enum XAxis {
  ITERATIONS("Iterations", OuterTrace.Column.ITERATION),
  OBJECTIVE_CALLS("f calls", OuterTrace.Column.OBJECTIVE_CALLS),
  ORACLE_CALLS("LO calls", OuterTrace.Column.ORACLE_CALLS),
  SECONDS("Time (s)", OuterTrace.Column.SECONDS);

  private final String label;
  private final OuterTrace.Column column;

  XAxis(String label, OuterTrace.Column column) {
    this.label = label;
    this.column = column;
  }

  public String label() {
    return label;
  }

  OuterTrace.Column column() {
    return column;
  }
}
