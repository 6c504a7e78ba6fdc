package org.inexp.plugin;

import org.graalvm.polyglot.Value;
import org.inexp.core.Vertex;
import org.inexp.plugin.given.Returned;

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
    return returnedFor(x).finite(vector(x));
  }

  Vertex vertex(double[] c) {
    double[] result = new double[c.length];
    double error = through("vertex", c, result);
    return new Vertex(returnedFor(c).finite(result), error);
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

  Returned returnedFor(double[] argument) {
    return new Returned(argument, this::fault);
  }

  /** Returns a fault at its first line, whose message begins with its name. */
  SourceException fault(String what) {
    String declared = name.split("[.\\[]", 2)[0];
    return sandbox.errors().at(function.getSourceLocation(), declared, name + " " + what);
  }
}
