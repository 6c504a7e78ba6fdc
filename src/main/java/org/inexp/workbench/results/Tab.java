package org.inexp.workbench.results;

import java.util.List;

/** The tabs, in their order. */
public enum Tab {
  CONVERGENCE("Convergence"),
  FRANK_WOLFE("Frank-Wolfe"),
  SOLUTION("Solution"),
  GEOMETRY("Geometry"),
  COMPARE("Compare"),
  SOURCE("Source"),
  LOG("Log");

  static final List<Tab> ALL = List.of(values());

  private final String title;

  Tab(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns its place among the tabs, from 0. */
  public int index() {
    return ALL.indexOf(this);
  }

  /** Tells whether it has room for the details of one run only. */
  boolean showsOneRun() {
    return this == FRANK_WOLFE || this == SOLUTION || this == GEOMETRY || this == LOG;
  }
}
