package org.inexp.plugin;

import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.inexp.core.Subgradient;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A function of the plugin, called with Java arrays. The wrappers in {@code bridge.js} copy the
 * arrays on the JavaScript side, where the copy is compiled with the function; each returns a
 * string in place of its result when the answer is malformed.
 */
final class PluginFunction {
  private final Sandbox sandbox;
  private final String name;
  private final @Nullable SourceSection place;
  private final Value scalar;
  private final Value predicate;
  private final Value vector;

  /** Must be called inside {@link Sandbox#call}. */
  PluginFunction(Sandbox sandbox, String name, Value function, @Nullable SourceSection place) {
    this.sandbox = sandbox;
    this.name = name;
    this.place = place;
    scalar = sandbox.bridge("scalar").execute(function);
    predicate = sandbox.bridge("predicate").execute(function);
    vector = sandbox.bridge("vector").execute(function);
  }

  /** Returns a number that may be infinite or NaN. */
  double number(double[] x) {
    return sandbox.call(name, () -> checked(scalar.execute(x)).asDouble());
  }

  double finiteNumber(double[] x) {
    double value = number(x);
    if (!Double.isFinite(value)) {
      throw fault("returned " + value + " at " + brief(x) + "; it must return a finite number.");
    }
    return value;
  }

  boolean test(double[] x) {
    return sandbox.call(name, () -> checked(predicate.execute(x)).asBoolean());
  }

  /** Returns a vector whose entries may be infinite or NaN. */
  double[] vector(double[] x) {
    double[] result = new double[x.length];
    sandbox.call(name, () -> checked(vector.execute(x, result)));
    return result;
  }

  double[] finiteVector(double[] x) {
    return finite(vector(x), x);
  }

  Subgradient subgradient(double[] x, double epsilon) {
    double[] result = new double[x.length];
    double reached =
        sandbox.call(
            name,
            () -> checked(vector.execute(x, result, "vector", "epsilon", epsilon)).asDouble());
    return new Subgradient(finite(result, x), reached);
  }

  Vertex vertex(double[] c) {
    double[] result = new double[c.length];
    double error =
        sandbox.call(name, () -> checked(vector.execute(c, result, "point", "error")).asDouble());
    return new Vertex(finite(result, c), error);
  }

  private Value checked(Value answer) {
    if (answer.isString()) {
      throw fault(answer.asString());
    }
    return answer;
  }

  private double[] finite(double[] result, double[] argument) {
    for (int i = 0; i < result.length; i++) {
      if (!Double.isFinite(result[i])) {
        throw fault(
            "returned "
                + result[i]
                + " at index "
                + i
                + " for "
                + brief(argument)
                + "; every entry must be finite.");
      }
    }
    return result;
  }

  private SourceException fault(String what) {
    return sandbox.errors().at(place, name, name + " " + what);
  }

  private static String brief(double[] x) {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < Math.min(x.length, 6); i++) {
      text.append(i == 0 ? "" : ", ").append(Numeral.of(x[i]));
    }
    return text.append(x.length > 6 ? ", …]" : "]").toString();
  }
}
