package org.inexp.plugin;

import java.util.Optional;
import org.graalvm.polyglot.Value;
import org.inexp.core.Constraint;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.set.SmoothConstraint;

/** One entry g(x) ≤ 0 of a plugin's {@code constraints.inequalities}. */
final class PluginInequality implements SmoothConstraint {
  private final PluginFunction value;
  private final PluginFunction slope;
  private final boolean smooth;
  private final Optional<String> name;

  /** Must be called inside {@link Sandbox#call}. */
  PluginInequality(Definitions definitions, String path, Value object) {
    definitions.requireObject(path, object);
    smooth = Definitions.member(object, "gradient").isPresent();
    value = method(definitions, path, object, "value", "value(x)");
    slope =
        method(
            definitions,
            path,
            object,
            smooth ? "gradient" : "subgradient",
            "gradient(x), or subgradient(x) if it is not smooth");
    // An entry may keep data of its own under any key, so a name that is no text is no fault.
    name =
        Definitions.member(object, "name")
            .filter(Value::isString)
            .map(Value::asString)
            .filter(text -> !text.isBlank());
  }

  private static PluginFunction method(
      Definitions definitions, String path, Value object, String key, String wanted) {
    Value function =
        Definitions.member(object, key)
            .orElseThrow(() -> new ProblemException(path + " has no function " + wanted + "."));
    return definitions.method(path + "." + key, function, object);
  }

  boolean isSmooth() {
    return smooth;
  }

  @Override
  public Optional<String> name() {
    return name;
  }

  /** The oracle's line search may step outside the domain, and backs off by itself. */
  @Override
  public double value(double[] x) {
    return value.number(x);
  }

  @Override
  public double[] gradient(double[] x) {
    return slope.vector(x);
  }

  /** Returns it as a side constraint. It is asked for a subgradient only where it is finite. */
  Constraint asSideConstraint() {
    Objective g =
        new Objective() {
          @Override
          public double value(double[] x) {
            return value.number(x);
          }

          @Override
          public Subgradient subgradient(double[] x, double epsilon) {
            return smooth ? new Subgradient(slope.vector(x), 0) : slope.subgradient(x, 0);
          }
        };
    Constraint constraint = Constraint.atMost(g, 0);
    return name.map(constraint::named).orElse(constraint);
  }
}
