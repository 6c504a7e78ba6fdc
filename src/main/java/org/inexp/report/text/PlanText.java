package org.inexp.report.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.inexp.core.Phase;

/** A run's plan in words. No plan gives an empty text. */
public final class PlanText {
  private PlanText() {}

  /**
   * Returns, say, "splitting, exact projection (21 iterations), then bundle, no projection (3)".
   */
  public static String full(List<Phase> plan) {
    StringJoiner text = new StringJoiner(", then ");
    for (Phase phase : plan) {
      String unit = text.length() > 0 ? "" : phase.iterations() == 1 ? " iteration" : " iterations";
      String count = Numbers.count(phase.iterations()) + unit;
      text.add(phase.name() + ", " + projection(phase) + " (" + count + ")");
    }
    return text.toString();
  }

  /** Returns the algorithms alone, for a table's cell: "splitting + bundle". */
  public static String brief(List<Phase> plan) {
    return plan.stream().map(Phase::name).distinct().collect(Collectors.joining(" + "));
  }

  /** Words the phase's projection. One that only a later release knows keeps its stored name. */
  public static String projection(Phase phase) {
    return switch (phase.projection()) {
      case "corrective" -> "corrective Frank-Wolfe";
      case "frank-wolfe" -> "Frank-Wolfe";
      case "none" -> "no projection";
      default -> phase.projection() + " projection";
    };
  }
}
