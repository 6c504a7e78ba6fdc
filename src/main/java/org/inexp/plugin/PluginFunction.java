package org.inexp.plugin;

import org.graalvm.polyglot.Value;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Numeral;

/**
 * A function of the plugin, called with Java arrays. The wrappers in {@code bridge.js} copy the
 * arrays on the JavaScript side, where the copy is compiled with the function; each returns a
 * string in place of its result when the answer is malformed.
 *
 * @param owner its {@code this}
 */
record PluginFunction(Sandbox sandbox, String name, Value function, Value owner) {
  /** Returns a number that may be infinite or NaN. */
  double number(double[] x) {
    return through("scalar", x);
  }

  boolean test(double[] x) {
    return sandbox.call(
        name, () -> checked(sandbox.bridge("predicate").execute(function, owner, x)).asBoolean());
  }

  /** Returns a vector whose entries may be infinite or NaN. */
  double[] vector(double[] x) {
    double[] result = new double[x.length];
    through("vector", x, result);
    return result;
  }

  double[] finiteVector(double[] x) {
    return finite(vector(x), "", x);
  }

  Vertex vertex(double[] c) {
    double[] result = new double[c.length];
    double error = through("vertex", c, result);
    return new Vertex(finite(result, "", c), error);
  }

  /** Calls it through a wrapper of the bridge, and returns that wrapper's number. */
  double through(String wrapper, Object x, Object... more) {
    Object[] arguments = new Object[3 + more.length];
    arguments[0] = function;
    arguments[1] = owner;
    arguments[2] = x;
    System.arraycopy(more, 0, arguments, 3, more.length);
    return sandbox.call(name, () -> checked(sandbox.bridge(wrapper).execute(arguments)).asDouble());
  }

  /** Tells whether it has a second parameter without a default. */
  boolean needsSecondArgument() {
    return sandbox.call(
        name,
        () ->
            Definitions.member(function, "length")
                .filter(length -> length.fitsInInt() && length.asInt() >= 2)
                .isPresent());
  }

  private Value checked(Value answer) {
    if (answer.isString()) {
      throw fault(answer.asString());
    }
    return answer;
  }

  double finite(double value, double[] x) {
    if (!Double.isFinite(value)) {
      throw fault("returned " + value + " at " + brief(x) + "; it must return a finite number.");
    }
    return value;
  }

  /**
   * Returns a vector that it has returned for an argument, or refuses it.
   *
   * @param part which part of the answer it is, as in " of primal"; or empty
   */
  double[] finite(double[] result, String part, double[] argument) {
    for (int i = 0; i < result.length; i++) {
      if (!Double.isFinite(result[i])) {
        throw fault(
            "returned "
                + result[i]
                + " at index "
                + i
                + part
                + " for "
                + brief(argument)
                + "; every entry must be finite.");
      }
    }
    return result;
  }

  /** Returns a fault at its first line, whose message begins with its name. */
  SourceException fault(String what) {
    String declared = name.split("[.\\[]", 2)[0];
    return sandbox.errors().at(function.getSourceLocation(), declared, name + " " + what);
  }

  private static String brief(double[] x) {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < Math.min(x.length, 6); i++) {
      text.append(i == 0 ? "" : ", ").append(Numeral.of(x[i]));
    }
    return text.append(x.length > 6 ? ", …]" : "]").toString();
  }
}
