package org.inexp.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.plugin.given.GivenConstraints;
import org.inexp.plugin.given.OracleSet;

/** Builds a plugin's set, in whichever way the plugin gives it, and its side constraints. */
final class PluginSets {
  private static final List<String> FORMS = List.of("linearOracle", "project", "set");

  private final Definitions definitions;
  private final PluginHost host;

  PluginSets(Definitions definitions, PluginHost host) {
    this.definitions = definitions;
    this.host = host;
  }

  static boolean isGiven(Definitions definitions) {
    return definitions.has("constraints") || FORMS.stream().anyMatch(definitions::has);
  }

  boolean hasSideConstraints() {
    return fromConstraints(constraints -> !constraints.areOneSet()).orElse(false);
  }

  List<Constraint> sideConstraints(int dimension) {
    return fromConstraints(constraints -> constraints.sideConstraints(dimension)).orElse(List.of());
  }

  private <T> Optional<T> fromConstraints(Function<GivenConstraints, T> reading) {
    boolean besideSet = FORMS.stream().anyMatch(definitions::has);
    return definitions.read(
        "constraints",
        value -> reading.apply(new PluginConstraints(definitions, value).read(besideSet)));
  }

  ConvexSet build(OptionalInt stated) {
    List<String> given = FORMS.stream().filter(definitions::has).toList();
    if (given.size() > 1 && !given.equals(List.of("linearOracle", "project"))) {
      throw definitions.fault(
          given.get(given.size() - 1),
          "The set is given more than once, by " + String.join(" and ", given) + ". Keep one.");
    }
    OptionalInt dimension =
        stated.isPresent()
            ? stated
            : fromConstraints(GivenConstraints::impliedDimension).orElse(stated);
    if (definitions.has("set")) {
      return described(dimension);
    }
    boolean byConstraints = given.isEmpty() && definitions.has("constraints");
    if (dimension.isEmpty()) {
      throw definitions.fault(
          byConstraints ? "constraints" : "dimension",
          "The number of variables is unknown. Add it, as in: export const dimension = 3;");
    }
    if (byConstraints) {
      return fromConstraints(constraints -> constraints.set(dimension.getAsInt())).orElseThrow();
    }
    if (given.isEmpty() && definitions.has("contains")) {
      throw definitions.fault(
          "contains",
          "contains alone does not describe a set. Add linearOracle, project, set or constraints.");
    }
    return given.isEmpty()
        ? ConvexSet.wholeSpace(dimension.getAsInt())
        : new OracleSet(
            dimension.getAsInt(),
            definitions.function("linearOracle").map(function -> function::vertex),
            definitions.function("project").map(function -> function::finiteVector),
            definitions.function("contains").map(function -> function::test));
  }

  private ConvexSet described(OptionalInt dimension) {
    Map<String, Object> description =
        definitions.read("set", value -> definitions.object("set", value)).orElseThrow();
    try {
      // Its file and params would pass for the user's, and so open the sandbox.
      if (mentionsPlugin(description)) {
        throw new ProblemException(
            "A plugin's set cannot be of type plugin. Import that file's functions instead.");
      }
      ConvexSet set = host.buildSet(description, dimension, definitions.sandbox()::dataFile);
      if (set.dimension() != dimension.orElse(set.dimension())) {
        throw new ProblemException(
            "The set has "
                + set.dimension()
                + " variables, but the dimension is "
                + dimension.getAsInt()
                + ".");
      }
      return set;
    } catch (SourceException e) {
      boolean placed = e.line() > 0 || !e.file().equals(definitions.sandbox().source().file());
      throw placed ? e : definitions.fault("set", e.what());
    } catch (ProblemException e) {
      throw definitions.fault("set", String.valueOf(e.getMessage()));
    }
  }

  private static boolean mentionsPlugin(Object tree) {
    Stream<?> children = Stream.empty();
    if (tree instanceof Map<?, ?> members) {
      if (members.get("type") instanceof String type && type.strip().equalsIgnoreCase("plugin")) {
        return true;
      }
      children = members.values().stream();
    } else if (tree instanceof List<?> elements) {
      children = elements.stream();
    }
    return children.anyMatch(PluginSets::mentionsPlugin);
  }
}
