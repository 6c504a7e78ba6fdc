package org.inexp.run.diagnosis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of testing a problem's oracles. A problem that does not load has that one finding.
 *
 * @param passed the properties that were tested
 */
public record CheckOutcome(List<Finding> findings, List<String> passed) {
  /** A fault, with its counterexample on further lines where it has one. */
  public record Finding(String text, @Nullable Location location) {}

  public static CheckOutcome failed(String fault, @Nullable Location location) {
    return new CheckOutcome(List.of(new Finding(fault, location)), List.of());
  }
}
