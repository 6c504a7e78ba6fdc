package org.inexp.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graalvm.polyglot.Value;
import org.inexp.core.ProblemException;

/** The names that a plugin defines, read as Java values. */
final class Definitions {
  static final List<String> NAMES =
      List.of(
          "objective",
          "subgradient",
          "terms",
          "onPrimal",
          "linearOracle",
          "project",
          "contains",
          "set",
          "constraints",
          "dimension",
          "name",
          "description",
          "sense",
          "start",
          "optimum",
          "solution",
          "labels");

  /** At a script's top level, this is more likely to be a classifier's data than meant for us. */
  static final String MODULE_ONLY = "labels";

  private static final int NESTING_LIMIT = 32;
  private static final int LENGTH_LIMIT = 50_000_000;

  private final Sandbox sandbox;
  private final boolean module;
  private final Set<String> allNames;
  private final Map<String, Value> values = new LinkedHashMap<>();

  /** Must be called inside {@link Sandbox#call}. */
  Definitions(Sandbox sandbox, Value namespace, boolean module) {
    this.sandbox = sandbox;
    this.module = module;
    allNames = Set.copyOf(namespace.getMemberKeys());
    for (String name : NAMES) {
      if (module || !name.equals(MODULE_ONLY)) {
        member(namespace, name).ifPresent(value -> values.put(name, value));
      }
    }
  }

  /** Returns a property, unless it is missing, undefined or null. */
  static Optional<Value> member(Value object, String name) {
    return Optional.ofNullable(object.getMember(name)).filter(value -> !value.isNull());
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Converts a definition, and places any complaint of the conversion at its line. */
  <T> Optional<T> read(String name, Function<Value, T> conversion) {
    try {
      return Optional.ofNullable(values.get(name))
          .map(value -> sandbox.call(name, () -> conversion.apply(value)));
    } catch (SourceException located) {
      throw located;
    } catch (ProblemException e) {
      throw fault(name, String.valueOf(e.getMessage()));
    }
  }

  Optional<String> text(String name) {
    return read(name, value -> text(name, value));
  }

  Optional<Double> number(String name) {
    return read(name, value -> number(name, value));
  }

  Optional<double[]> vector(String name) {
    return read(name, value -> vector(name, value));
  }

  Optional<PluginFunction> function(String name) {
    return read(name, value -> function(name, value));
  }

  String text(String name, Value value) {
    require(value.isString(), name, value, "a string");
    return value.asString();
  }

  double number(String name, Value value) {
    require(value.fitsInDouble() && !Double.isNaN(value.asDouble()), name, value, "a number");
    return value.asDouble();
  }

  double[] vector(String name, Value value) {
    double[] vector = new double[length(name, value)];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = number(name + "[" + i + "]", value.getArrayElement(i));
    }
    return vector;
  }

  <T> List<T> list(String name, Value value, ElementReader<T> reader) {
    List<T> list = new ArrayList<>();
    for (int i = 0, length = length(name, value); i < length; i++) {
      list.add(reader.read(name + "[" + i + "]", value.getArrayElement(i)));
    }
    return list;
  }

  /** Converts one element of an array, given how messages name it. */
  interface ElementReader<T> {
    T read(String name, Value value);
  }

  PluginFunction function(String name, Value value) {
    require(value.canExecute(), name, value, "a function");
    return new PluginFunction(sandbox, name, value, sandbox.bridge("undefined"));
  }

  /** Returns a function that is called with its object as {@code this}. */
  PluginFunction method(String path, Value owner, String key, String wanted) {
    Value function =
        member(owner, key)
            .orElseThrow(() -> new ProblemException(path + " has no function " + wanted + "."));
    String name = path + "." + key;
    require(function.canExecute(), name, function, "a function");
    return new PluginFunction(sandbox, name, function, owner);
  }

  /** Returns an object as the tree that a JSON parser would give. */
  Map<String, Object> object(String name, Value value) {
    return object(name, value, 0);
  }

  private Map<String, Object> object(String name, Value value, int depth) {
    requireObject(name, value);
    Map<String, Object> members = new LinkedHashMap<>();
    for (String key : value.getMemberKeys()) {
      member(value, key).ifPresent(each -> members.put(key, tree(name + "." + key, each, depth)));
    }
    return members;
  }

  private Object tree(String name, Value value, int depth) {
    if (depth > NESTING_LIMIT) {
      throw new ProblemException("The set is nested too deeply. Does it contain itself?");
    } else if (value.isString()) {
      return value.asString();
    } else if (value.isBoolean()) {
      return value.asBoolean();
    } else if (value.hasArrayElements()) {
      return list(name, value, (element, each) -> tree(element, each, depth + 1));
    }
    return isObject(value) ? object(name, value, depth + 1) : number(name, value);
  }

  void requireObject(String name, Value value) {
    require(isObject(value), name, value, "an object");
  }

  private static boolean isObject(Value value) {
    return value.hasMembers() && !value.hasArrayElements() && !value.canExecute();
  }

  private int length(String name, Value value) {
    require(value.hasArrayElements(), name, value, "an array");
    if (value.getArraySize() > LENGTH_LIMIT) {
      throw new ProblemException(name + " has more than " + LENGTH_LIMIT + " entries.");
    }
    return (int) value.getArraySize();
  }

  private void require(boolean holds, String name, Value value, String wanted) {
    if (!holds) {
      String found = sandbox.bridge("describe").execute(value).asString();
      throw new ProblemException(name + " is " + found + "; it must be " + wanted + ".");
    }
  }

  /** Returns a fault at the line that declares a name. */
  SourceException fault(String name, String what) {
    return sandbox.errors().at(null, name, what);
  }

  /** Tells whether a module declares a name at its top level but does not export it. */
  boolean isUnexported(String name) {
    return module && !allNames.contains(name) && sandbox.source().declarationLine(name) > 0;
  }

  /** Refuses a defined name that differs from a missing one only as a slip of the pen would. */
  void refuseMisspelling(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    Optional<String> slip =
        allNames.stream()
            .filter(other -> !has(name) && !NAMES.contains(other))
            .filter(other -> isNear(other.toLowerCase(Locale.ROOT).replace("_", ""), wanted))
            .sorted()
            .findFirst();
    if (slip.isPresent()) {
      throw fault(
          slip.get(), slip.get() + " means nothing to the solver. Did you mean " + name + "?");
    }
  }

  /** A script cannot hide its helpers, so only a module's exports are held to a near match. */
  private boolean isNear(String found, String wanted) {
    if (found.equals(wanted) || !module || wanted.length() < 7) {
      return found.equals(wanted) && (module || wanted.length() > 7);
    }
    int shorter = Math.min(found.length(), wanted.length());
    int head = 0;
    while (head < shorter && found.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && found.charAt(found.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    return Math.max(found.length(), wanted.length()) - head - tail <= 3;
  }

  boolean hasDefaultExport() {
    return module && allNames.contains("default");
  }

  Sandbox sandbox() {
    return sandbox;
  }
}
