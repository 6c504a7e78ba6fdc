package org.inexp.core.internal.check;

import java.util.List;

/**
 * The outcome of a check.
 *
 * @param faults at most one of each kind for each function
 * @param tested a line for each test that was run, passed or not
 */
public record CheckReport(List<Fault> faults, List<String> tested) {
  public CheckReport {
    faults = List.copyOf(faults);
    tested = List.copyOf(tested);
  }

  public boolean passed() {
    return faults.isEmpty();
  }
}
