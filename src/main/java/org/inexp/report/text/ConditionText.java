package org.inexp.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.inexp.core.Condition;
import org.inexp.run.Conditions;

/** Constraints and their prices in words. */
public final class ConditionText {
  /** What the price means, for wherever one is shown. */
  public static final String MEANING =
      "A shadow price is the change in the optimum for each unit that its limit rises.";

  private static final int NAMED = 3;
  private static final int LONGEST_NAME = 40;

  private ConditionText() {}

  /** Returns a sentence that names what binds, or an empty text if nothing does. */
  public static String brief(List<Condition> all) {
    List<Condition> binding = Conditions.firstBinding(all, NAMED);
    if (binding.isEmpty()) {
      return "";
    }
    long rest = Conditions.countBinding(all) - NAMED;
    return binding.stream()
            .map(condition -> SafeText.shortened(condition.name(), LONGEST_NAME))
            .collect(Collectors.joining(", ", "Binding: ", ""))
        + (rest > 0 ? " and " + Numbers.count(rest) + " more." : ".");
  }

  /** Returns the limit, such as {@code ≤ 5} or {@code 2 to 5}; empty if it has no single one. */
  public static String limit(Condition condition) {
    String lower = level(condition.lower());
    String upper = level(condition.upper());
    if (!Double.isFinite(condition.lower())) {
      return Double.isFinite(condition.upper()) ? "≤ " + upper : "";
    }
    if (!Double.isFinite(condition.upper())) {
      return "≥ " + lower;
    }
    return condition.lower() == condition.upper() ? "= " + lower : lower + " to " + upper;
  }

  /** Returns a value or a limit. Both have the same digits, so that they agree where it binds. */
  public static String level(double value) {
    return Numbers.rounded(value, 7);
  }

  /** Returns the slack. That of a binding condition is only rounding, and is shown as 0. */
  public static String slack(Condition condition) {
    double slack = condition.slack();
    return Double.isFinite(slack) ? Numbers.rounded(condition.binding() ? 0 : slack, 5) : "";
  }

  /** Returns the shadow price. */
  public static String price(Condition condition) {
    return Numbers.rounded(condition.multiplier(), 5);
  }
}
