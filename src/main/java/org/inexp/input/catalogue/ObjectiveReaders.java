package org.inexp.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.inexp.core.Objective;
import org.inexp.core.Sense;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.MpsProgram;
import org.inexp.input.json.Field;
import org.inexp.input.part.DataRows;
import org.inexp.input.part.InlineArrays;
import org.inexp.input.part.Part;
import org.inexp.input.part.Vector;
import org.inexp.input.text.Place;
import org.inexp.plugin.Plugin;

/** Reads the keys of each type of objective. */
final class ObjectiveReaders {
  private static final String TERM_EXAMPLE = "{\"type\": \"norm\", \"p\": 1, \"weight\": 0.5}";

  private ObjectiveReaders() {}

  static IntFunction<Objective> norm(Part part) {
    double p = part.order();
    if (!DataRows.areGiven(part)) {
      Vector b = part.point("b").orElse(Vector.constant(0));
      return n -> Objectives.norm(p, b.ofLength(n));
    }
    DataRows rows = DataRows.read(part, DataRows.Need.ZERO_BY_DEFAULT);
    if (part.section().has("data") && Arrays.stream(rows.b()).allMatch(entry -> entry == 0)) {
      part.context()
          .inputs()
          .notice("b is 0 throughout. To fit a column of the data, name it as the \"target\".");
    }
    return n -> Objectives.norm(p, rows.a().values(), rows.b());
  }

  static IntFunction<Objective> maxAffine(Part part) {
    DataRows rows = DataRows.read(part, DataRows.Need.ZERO_BY_DEFAULT);
    return n -> Objectives.maxAffine(rows.a().values(), rows.b());
  }

  static IntFunction<Objective> quantile(Part part) {
    double tau = part.number("tau");
    DataRows rows = DataRows.read(part, DataRows.Need.NUMBERS);
    return n -> Objectives.quantile(rows.a().values(), rows.b(), tau);
  }

  static IntFunction<Objective> hinge(Part part) {
    DataRows rows = DataRows.read(part, DataRows.Need.CLASSES);
    return n -> Objectives.hinge(rows.a().values(), rows.b());
  }

  static IntFunction<Objective> cvar(Part part) {
    double alpha = part.number("alpha");
    DataRows rows = DataRows.read(part, DataRows.Need.NONE);
    return n -> Objectives.cvar(rows.a().values(), alpha);
  }

  static IntFunction<Objective> linear(Part part, Goal goal) {
    if (part.section().has("c")) {
      Vector c = part.requiredPoint("c");
      return n -> Objectives.linear(c.ofLength(n), 0);
    }
    Place place = part.section().place();
    MpsProgram program =
        part.variables()
            .program()
            .filter(MpsProgram::hasObjective)
            .orElseThrow(
                () ->
                    place.fault(
                        "A linear objective needs \"c\", or a set from an MPS file that has an"
                            + " objective."));
    String verb = program.sense() == Sense.MAX ? "maximises" : "minimises";
    if (!goal.isStated()) {
      goal.require(program.sense(), "the MPS file " + verb, place);
    } else if (!goal.isConstraint() && goal.sense() != program.sense()) {
      part.context()
          .inputs()
          .notice("The MPS file " + verb + ", but the problem file's sense wins.");
    }
    return n -> Objectives.linear(program.c(), program.constant());
  }

  static IntFunction<Objective> sum(Part part, Goal goal) {
    return combination(part, goal, Objectives::sum);
  }

  static IntFunction<Objective> max(Part part, Goal goal) {
    if (part.section().get("terms").items("term").size() > 1) {
      goal.require(Sense.MIN, "a maximum of several terms is not concave", part.section().place());
    }
    return combination(part, goal, Objectives::max);
  }

  private static IntFunction<Objective> combination(
      Part part, Goal goal, BiFunction<List<Objective>, double[], Objective> combine) {
    List<Field> terms = InlineArrays.items(part.section().get("terms"), "term");
    List<IntFunction<Objective>> builders = new ArrayList<>();
    double[] weights = new double[terms.size()];
    for (int i = 0; i < weights.length; i++) {
      builders.add(ObjectiveType.read(terms.get(i), part, goal, List.of("weight")));
      weights[i] =
          terms
              .get(i)
              .section(TERM_EXAMPLE)
              .find("weight")
              .map(ObjectiveReaders::weight)
              .orElse(1.0);
    }
    return n -> combine.apply(builders.stream().map(builder -> builder.apply(n)).toList(), weights);
  }

  private static double weight(Field field) {
    if (field.number() < 0) {
      throw field.mustBe("at least 0, or the objective would not be convex");
    }
    return field.number();
  }

  static IntFunction<Objective> plugin(Part part, Goal goal) {
    Plugin plugin = part.plugin();
    goal.require(
        plugin.sense(),
        plugin.sense() == Sense.MAX
            ? "the plugin's sense is \"max\""
            : "the plugin is convex unless it declares sense = \"max\"",
        part.section().place());
    return goal.isConstraint() ? plugin::constraintFunction : plugin::objective;
  }
}
