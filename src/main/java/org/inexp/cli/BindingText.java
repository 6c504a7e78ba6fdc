package org.inexp.cli;

import java.util.List;
import java.util.StringJoiner;
import org.inexp.core.Condition;
import org.inexp.report.text.ConditionText;
import org.inexp.report.text.Numbers;
import org.inexp.run.Conditions;

/** What holds an optimum back, as the terminal shows it: a few lines, however much binds. */
final class BindingText {
  private static final int SHOWN = 8;

  private BindingText() {}

  static String of(List<Condition> conditions) {
    List<Condition> binding = Conditions.firstBinding(conditions, SHOWN);
    if (binding.isEmpty()) {
      return "No constraint binds.";
    }
    TextTable table = new TextTable("lrr").row("name", "limit", "shadow price");
    for (Condition each : binding) {
      table.row(each.name(), ConditionText.limit(each), ConditionText.price(each));
    }
    StringJoiner text = new StringJoiner("\n").add("Binding:").add(table.text("  "));
    long rest = Conditions.countBinding(conditions) - SHOWN;
    if (rest > 0) {
      text.add("  and " + Numbers.count(rest) + " more (--json gives all)");
    }
    return text.add(ConditionText.MEANING).toString();
  }
}
