package org.inexp.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Value;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.model.Decomposed;
import org.inexp.plugin.given.GivenConstraints;
import org.inexp.plugin.given.GivenInequality;

/** Reads a plugin's {@code constraints}. Use it inside a sandbox call. */
record PluginConstraints(Definitions definitions, Value constraints) {
  GivenConstraints read(boolean besideSet) {
    definitions.requireObject("constraints", constraints);
    for (String key : constraints.getMemberKeys()) {
      if (!GivenConstraints.KEYS.contains(key)) {
        throw new ProblemException(
            "constraints has no part \"%s\". Its parts are %s."
                .formatted(key, String.join(", ", GivenConstraints.KEYS)));
      }
    }
    List<GivenInequality> inequalities = list("inequalities", this::inequality);
    List<double[]> rows = list("Aeq", definitions::vector);
    Map<String, double[]> lists = new HashMap<>();
    Map<String, Double> constants = new HashMap<>();
    for (String key : GivenConstraints.VECTORS) {
      Value value = Definitions.member(constraints, key).orElse(null);
      if (value != null && value.hasArrayElements()) {
        lists.put(key, definitions.vector("constraints." + key, value));
      } else if (value != null) {
        constants.put(key, definitions.number("constraints." + key, value));
      }
    }
    return new GivenConstraints(inequalities, rows, lists, constants, besideSet);
  }

  private <T> List<T> list(String key, Definitions.ElementReader<T> reader) {
    return Definitions.member(constraints, key)
        .map(value -> definitions.list("constraints." + key, value, reader))
        .orElse(List.of());
  }

  private GivenInequality inequality(String path, Value object) {
    definitions.requireObject(path, object);
    boolean smooth = Definitions.member(object, "gradient").isPresent();
    PluginFunction value = definitions.method(path, object, "value", "value(x)");
    PluginFunction slope =
        definitions.method(
            path,
            object,
            smooth ? "gradient" : "subgradient",
            "gradient(x), or subgradient(x) if it is not smooth");
    // An entry may keep data of its own under any key, so a name that is no text is no fault.
    Optional<String> name =
        Definitions.member(object, "name")
            .filter(Value::isString)
            .map(Value::asString)
            .filter(text -> !text.isBlank());
    PieceReader reader = new PieceReader();
    return new GivenInequality(
        name,
        value::number,
        x ->
            smooth
                ? new Subgradient(slope.vector(x), 0)
                : Decomposed.nearest(reader.read(slope, x, x, 0), x.length),
        smooth);
  }
}
