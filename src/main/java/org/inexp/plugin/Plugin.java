package org.inexp.plugin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.core.Result;
import org.inexp.core.Sense;
import org.inexp.core.internal.Numeral;

/** A loaded plugin. It serves one thread at a time, until its session is closed. */
public final class Plugin {
  private static final int DIMENSION_LIMIT = 10_000_000;

  /** A plugin may well have a TERMS or a primal of its own. */
  private static final List<String> LENIENT_NAMES = List.of("terms", "onPrimal");

  private final Definitions definitions;
  private final Parameters parameters;
  private final PluginHost host;
  private int objectivesGiven;

  Plugin(Definitions definitions, Parameters parameters, PluginHost host) {
    this.definitions = definitions;
    this.parameters = parameters;
    this.host = host;
    checkNames();
  }

  /** A name that goes unnoticed would have us solve another problem than the user's. */
  private void checkNames() {
    for (String name : Definitions.NAMES) {
      if (!LENIENT_NAMES.contains(name)) {
        definitions.refuseMisspelling(name);
      }
    }
    for (String name : List.of("linearOracle", "project", "set", "constraints", "sense")) {
      if (definitions.isUnexported(name)) {
        String what = name + " is declared but not exported, so the solver does not see it.";
        if (name.equals("linearOracle") && !PluginSets.isGiven(definitions)) {
          throw definitions.fault(name, what + " Put export in front of it.");
        }
        host.notice(String.valueOf(definitions.fault(name, what).getMessage()));
      }
    }
  }

  /** Returns the whole problem: objective, set, constraints, sense, start and optimum. */
  public Problem problem() {
    Objective objective = objective();
    ConvexSet set = set(OptionalInt.empty());
    Problem unconstrained =
        sense() == Sense.MAX ? Problem.maximize(objective, set) : Problem.minimize(objective, set);
    List<Constraint> sides = sideConstraints(set.dimension());
    Problem problem =
        definitions
            .read("constraints", value -> unconstrained.withConstraints(sides))
            .orElse(unconstrained);
    for (String name : List.of("start", "solution")) {
      definitions.vector(name).ifPresent(point -> checkLength(name, point.length, set));
    }
    labels().ifPresent(labels -> checkLength("labels", labels.size(), set));
    Problem started =
        definitions
            .read("start", value -> problem.withStart(definitions.vector("start", value)))
            .orElse(problem);
    return definitions
        .read("optimum", value -> started.withOptimum(definitions.number("optimum", value)))
        .orElse(started);
  }

  private void checkLength(String name, int length, ConvexSet set) {
    if (length != set.dimension()) {
      throw definitions.fault(
          name,
          name + " has " + length + " entries, but the dimension is " + set.dimension() + ".");
    }
  }

  /** Returns the objective alone, for a problem with the given number of variables. */
  public Objective objective(int dimension) {
    agreedDimension(OptionalInt.of(dimension));
    return objective();
  }

  /** Returns it as the function of a side constraint, whose values must be exact. */
  public Objective constraintFunction(int dimension) {
    agreedDimension(OptionalInt.of(dimension));
    return new PluginObjective(definitions, host, true).build();
  }

  private Objective objective() {
    objectivesGiven++;
    return new PluginObjective(definitions, host, false).build();
  }

  /** Returns how often its objective stands in the problem. */
  int objectivesGiven() {
    return objectivesGiven;
  }

  /** Calls {@code onPrimal}, if it is there. A fault in it must not cost the user the result. */
  void showPrimal(Result result) {
    try {
      definitions
          .function("onPrimal")
          .ifPresent(
              function ->
                  function.through(
                      "showPrimal",
                      result.primal(),
                      result.status().label(),
                      result.objective(),
                      result.bound().orElse(Double.NaN)));
    } catch (SourceException fault) {
      host.notice(String.valueOf(fault.getMessage()));
    }
  }

  /** Returns the set alone, given the number of variables if the problem fixes it elsewhere. */
  public ConvexSet set(OptionalInt dimension) {
    return new PluginSets(definitions, host).build(agreedDimension(dimension));
  }

  /** Tells whether {@code constraints} says more than {@link #set} holds. */
  public boolean hasSideConstraints() {
    return new PluginSets(definitions, host).hasSideConstraints();
  }

  /** Returns what x must meet besides lying in the set, given the number of variables. */
  public List<Constraint> sideConstraints(int dimension) {
    return new PluginSets(definitions, host).sideConstraints(dimension);
  }

  private OptionalInt agreedDimension(OptionalInt outer) {
    OptionalInt own = dimension();
    if (own.isPresent() && outer.isPresent() && !own.equals(outer)) {
      throw definitions.fault(
          "dimension",
          "The plugin's dimension is "
              + own.getAsInt()
              + ", but the problem has "
              + outer.getAsInt()
              + " variables.");
    }
    return own.isPresent() ? own : outer;
  }

  /** Returns the number of variables, if {@code dimension} or {@code start} gives it. */
  public OptionalInt dimension() {
    return definitions
        .read("dimension", value -> validDimension(definitions.number("dimension", value)))
        .or(
            () ->
                definitions.read(
                    "start", value -> validDimension(definitions.vector("start", value).length)))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private static int validDimension(double dimension) {
    if (dimension != Math.rint(dimension) || dimension < 1 || dimension > DIMENSION_LIMIT) {
      throw new ProblemException(
          "The dimension is "
              + Numeral.of(dimension)
              + "; it must be a whole number from 1 to "
              + DIMENSION_LIMIT
              + ".");
    }
    return (int) dimension;
  }

  /** Returns whether the objective is minimised or maximised. */
  public Sense sense() {
    String sense = definitions.text("sense").orElse("min");
    return switch (sense) {
      case "min" -> Sense.MIN;
      case "max" -> Sense.MAX;
      default ->
          throw definitions.fault(
              "sense", "sense is \"" + sense + "\"; it must be \"min\" or \"max\".");
    };
  }

  /** Returns the plugin's title. */
  public Optional<String> name() {
    return definitions.text("name");
  }

  /** Returns what the plugin says about its problem. */
  public Optional<String> description() {
    return definitions.text("description");
  }

  /** Returns the known solution. */
  public Optional<double[]> solution() {
    return definitions.vector("solution");
  }

  /** Returns the names of the variables. */
  public Optional<List<String>> labels() {
    return definitions.read(
        "labels", value -> definitions.list("labels", value, definitions::text));
  }

  /** Returns the parameters that the plugin has declared. */
  public List<PluginParameter> parameters() {
    return parameters.declared();
  }
}
