package org.inexp.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Value;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;

/** Builds a plugin's objective, from {@code objective} and {@code subgradient} or from terms. */
final class PluginObjective {
  private static final String VALUE = "objective(x), which returns f(x)";
  private static final String SLOPE =
      "subgradient(x, epsilon), which returns a subgradient of f at x";

  /** The keys value and error within one statement, in either order. */
  private static final Pattern ROUGH_ANSWER =
      Pattern.compile(
          "(?<![.\\w$])(value|error)[\"']?\\s*[:,][^;]{0,400}?(?<![.\\w$])(?!\\1)(value|error)[\"']?\\s*[:,}]");

  private final Definitions definitions;
  private final PluginHost host;
  private final boolean exact;
  private final PieceReader reader = new PieceReader();

  /** If it is to be exact, it refuses rough values. */
  PluginObjective(Definitions definitions, PluginHost host, boolean exact) {
    this.definitions = definitions;
    this.host = host;
    this.exact = exact;
  }

  /** Beside {@code objective}, the name {@code terms} is the plugin's own. */
  Objective build() {
    if (!definitions.has("objective") && definitions.has("terms")) {
      if (definitions.has("subgradient")) {
        throw definitions.fault(
            "subgradient",
            "The plugin gives subgradient and terms, but no objective. Give objective and"
                + " subgradient, or else terms alone.");
      }
      return definitions.read("terms", this::terms).map(PluginObjective::sum).orElseThrow();
    }
    if (!definitions.has("objective")) {
      definitions.refuseMisspelling("terms");
    }
    PluginFunction value = required("objective", VALUE);
    PluginFunction slope = required("subgradient", SLOPE);
    // A second parameter may have another meaning, and a tolerance there would change the function.
    boolean takesTolerance =
        value.needsSecondArgument() && definitions.sandbox().mentions(ROUGH_ANSWER);
    return new PluginSubproblem(
        new PluginValue(value, takesTolerance, exact),
        slope,
        reader,
        new SharedPoint(definitions, 1).seat(0),
        fault -> host.notice(fault.getMessage() + " It is left out of the result."));
  }

  private List<Objective> terms(Value list) {
    List<Value> entries = definitions.list("terms", list, (path, entry) -> entry);
    if (entries.isEmpty()) {
      throw new ProblemException(
          "terms is an empty list. Give at least one {objective, subgradient}.");
    }
    SharedPoint point = new SharedPoint(definitions, entries.size());
    List<Objective> terms = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      String path = "terms[" + i + "]";
      definitions.requireObject(path, entries.get(i));
      terms.add(
          new PluginSubproblem(
              new PluginValue(
                  definitions.method(path, entries.get(i), "objective", VALUE), true, exact),
              definitions.method(path, entries.get(i), "subgradient", SLOPE),
              reader,
              point.seat(i),
              fault -> {
                throw fault;
              }));
    }
    return terms;
  }

  private static Objective sum(List<Objective> terms) {
    return Objectives.sum(terms, Vectors.constant(terms.size(), 1));
  }

  private PluginFunction required(String name, String signature) {
    String advice;
    if (definitions.isUnexported(name)) {
      advice = "Put export in front of it.";
    } else if (definitions.hasDefaultExport()) {
      advice = "Export each name by itself; a default export is not read.";
    } else if (!definitions.has("objective") && definitions.isUnexported("terms")) {
      advice = "If terms stands for it, put export in front of that.";
    } else {
      advice = "Add the function " + signature + ".";
    }
    return definitions
        .function(name)
        .orElseThrow(() -> definitions.fault(name, "The plugin gives no " + name + ". " + advice));
  }
}
