package org.inexp.plugin;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.graalvm.polyglot.Value;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.objective.Objectives;
import org.inexp.core.set.Sets;

/**
 * Reads a plugin's {@code constraints}. Use it inside a sandbox call.
 *
 * <p>Alone and smooth, they are the paper's general set, which every method takes. With a nonsmooth
 * inequality, the equations and bounds are the set and the inequalities are side constraints.
 * Beside another set, all are side constraints.
 */
final class PluginConstraints {
  private static final List<String> KEYS = List.of("inequalities", "Aeq", "beq", "lower", "upper");

  private final Definitions definitions;
  private final Value constraints;
  private final boolean besideSet;
  private final List<PluginInequality> inequalities;
  private final List<double[]> rows;

  PluginConstraints(Definitions definitions, Value constraints, boolean besideSet) {
    definitions.requireObject("constraints", constraints);
    this.definitions = definitions;
    this.constraints = constraints;
    this.besideSet = besideSet;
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
    inequalities =
        list("inequalities", (path, object) -> new PluginInequality(definitions, path, object));
    rows = list("Aeq", definitions::vector);
    if (!rows.isEmpty() && part("beq").isEmpty()) {
      throw new ProblemException("constraints has Aeq but no beq. Add the right-hand sides.");
    }
  }

  /** Returns the number of variables, if a row of Aeq or a list of bounds shows it. */
  OptionalInt impliedDimension() {
    return Stream.concat(
            rows.stream(),
            Stream.of("lower", "upper")
                .filter(key -> part(key).filter(Value::hasArrayElements).isPresent())
                .map(key -> definitions.vector("constraints." + key, part(key).orElseThrow())))
        .mapToInt(vector -> vector.length)
        .findFirst();
  }

  /** Tells whether {@link #set} stands for all of them. */
  boolean areOneSet() {
    return !besideSet && inequalities.stream().allMatch(PluginInequality::isSmooth);
  }

  /** Returns the set that they describe where the plugin has no other. */
  ConvexSet set(int n) {
    DMatrixRMaj aeq = new DMatrixRMaj(rows.size(), n);
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(row(i, n), 0, aeq.data, i * n, n);
    }
    double[] beq = beq();
    double[] lower = vector("lower", n, NEGATIVE_INFINITY);
    double[] upper = vector("upper", n, POSITIVE_INFINITY);
    if (areOneSet() && !inequalities.isEmpty()) {
      return Sets.constrained(List.copyOf(inequalities), aeq, beq, lower, upper);
    }
    List<String> names =
        IntStream.range(0, rows.size()).mapToObj(PluginConstraints::rowName).toList();
    return Sets.polytope(aeq, beq, beq, lower, upper, names);
  }

  /** Returns what the set leaves out. Inequalities come first, and so keep their numbers. */
  List<Constraint> sideConstraints(int n) {
    List<Constraint> all = new ArrayList<>();
    if (!areOneSet()) {
      inequalities.forEach(inequality -> all.add(inequality.asSideConstraint()));
    }
    if (besideSet) {
      double[] beq = beq();
      for (int i = 0; i < rows.size(); i++) {
        all.add(Constraint.equalTo(Objectives.linear(row(i, n), 0), beq[i]).named(rowName(i)));
      }
      if (part("lower").isPresent()) {
        ConvexSet above = Sets.box(vector("lower", n, 0), Vectors.constant(n, POSITIVE_INFINITY));
        all.add(Constraint.in(above).named("constraints.lower"));
      }
      if (part("upper").isPresent()) {
        ConvexSet below = Sets.box(Vectors.constant(n, NEGATIVE_INFINITY), vector("upper", n, 0));
        all.add(Constraint.in(below).named("constraints.upper"));
      }
    }
    return all;
  }

  private static String rowName(int i) {
    return "Aeq row " + (i + 1);
  }

  private double[] row(int i, int n) {
    String key = "Aeq[" + i + "]";
    return Require.finite(key, sized(key, rows.get(i), n));
  }

  private double[] beq() {
    return Require.finite("beq", vector("beq", rows.size(), 0));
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
