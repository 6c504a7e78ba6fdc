package org.inexp.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.graalvm.polyglot.Value;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.core.set.Sets;
import org.inexp.core.set.SmoothConstraint;

/** Reads a plugin's {@code constraints}: the paper's general set. Use it inside a sandbox call. */
final class PluginConstraints {
  private static final List<String> KEYS = List.of("inequalities", "Aeq", "beq", "lower", "upper");

  private final Definitions definitions;
  private final Value constraints;

  PluginConstraints(Definitions definitions, Value constraints) {
    definitions.requireObject("constraints", constraints);
    this.definitions = definitions;
    this.constraints = constraints;
  }

  ConvexSet build(OptionalInt dimension) {
    for (String key : constraints.getMemberKeys()) {
      if (!KEYS.contains(key)) {
        throw new ProblemException(
            "constraints has no part \""
                + key
                + "\". Its parts are "
                + String.join(", ", KEYS)
                + ".");
      }
    }
    List<SmoothConstraint> inequalities = list("inequalities", this::inequality);
    List<double[]> rows = list("Aeq", definitions::vector);
    int n = dimension.orElseGet(() -> impliedDimension(rows));
    DMatrixRMaj aeq = new DMatrixRMaj(rows.size(), n);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(sized("Aeq[" + i + "]", rows.get(i), n), 0, aeq.data, i * n, n);
    }
    if (!rows.isEmpty() && part("beq").isEmpty()) {
      throw new ProblemException("constraints has Aeq but no beq. Add the right-hand sides.");
    }
    return Sets.constrained(
        inequalities,
        aeq,
        vector("beq", rows.size(), 0),
        vector("lower", n, Double.NEGATIVE_INFINITY),
        vector("upper", n, Double.POSITIVE_INFINITY));
  }

  private int impliedDimension(List<double[]> rows) {
    return Stream.concat(
            rows.stream(),
            Stream.of("lower", "upper")
                .filter(key -> part(key).filter(Value::hasArrayElements).isPresent())
                .map(key -> definitions.vector("constraints." + key, part(key).orElseThrow())))
        .findFirst()
        .orElseThrow(() -> new ProblemException(PluginSets.missingDimension()))
        .length;
  }

  private SmoothConstraint inequality(String name, Value object) {
    definitions.requireObject(name, object);
    PluginFunction value = method(name, object, "value");
    PluginFunction gradient = method(name, object, "gradient");
    // The oracle's line search may step outside a constraint's domain, and backs off by itself.
    return new SmoothConstraint() {
      @Override
      public double value(double[] x) {
        return value.number(x);
      }

      @Override
      public double[] gradient(double[] x) {
        return gradient.vector(x);
      }
    };
  }

  private PluginFunction method(String name, Value object, String key) {
    Value function =
        Definitions.member(object, key)
            .orElseThrow(() -> new ProblemException(name + " has no function " + key + "(x)."));
    return definitions.method(name + "." + key, function, object);
  }

  private <T> List<T> list(String key, Definitions.ElementReader<T> reader) {
    return part(key)
        .map(value -> definitions.list("constraints." + key, value, reader))
        .orElse(List.of());
  }

  /** One number stands for a constant vector, as in a problem file. */
  private double[] vector(String key, int length, double absent) {
    String name = "constraints." + key;
    Optional<Value> value = part(key);
    if (value.isPresent() && value.get().hasArrayElements()) {
      return sized(key, definitions.vector(name, value.get()), length);
    }
    double[] constant = new double[length];
    Arrays.fill(constant, value.map(each -> definitions.number(name, each)).orElse(absent));
    return constant;
  }

  private static double[] sized(String key, double[] vector, int length) {
    if (vector.length != length) {
      throw new ProblemException(
          "constraints." + key + " has " + vector.length + " entries; it needs " + length + ".");
    }
    return vector;
  }

  private Optional<Value> part(String key) {
    return Definitions.member(constraints, key);
  }
}
