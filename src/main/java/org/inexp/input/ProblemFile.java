package org.inexp.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.input.catalogue.ConstraintReader;
import org.inexp.input.catalogue.Goal;
import org.inexp.input.catalogue.ObjectiveType;
import org.inexp.input.catalogue.SetType;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.options.SolverOption;
import org.inexp.input.part.Context;
import org.inexp.input.part.Keys;
import org.inexp.input.part.Part;
import org.inexp.input.part.Variables;
import org.inexp.input.part.Vector;
import org.inexp.input.source.Folder;
import org.inexp.input.source.Inputs;
import org.inexp.input.source.ProblemSummary;

/**
 * Reads a problem file in two passes. The first reads every part and so learns the number of
 * variables and the sense; the second builds the set, the objective and the constraints.
 */
final class ProblemFile {
  private static final String EXAMPLE =
      "{\"objective\": {\"type\": \"linear\", \"c\": [1, 2]}, \"set\": {\"type\": \"simplex\"}}";

  private ProblemFile() {}

  static LoadedProblem read(
      Path file, Json json, Inputs inputs, Plugins plugins, Provenance provenance) {
    Path folder = file.resolveSibling(".").normalize();
    Context context =
        new Context(inputs, new Folder(folder, inputs)::find, plugins, Optional.of(folder));
    return read(json, ProblemSummary.defaultName(file), context, plugins, provenance);
  }

  static LoadedProblem read(
      Json json, String defaultName, Context context, Plugins plugins, Provenance provenance) {
    Section root = new Field("The problem", json).section(EXAMPLE).called("the problem", EXAMPLE);
    Keys.allowOnly(root, Keys.TOP_LEVEL);
    provenance.describe(root);
    Field objectiveField = root.get("objective");
    Map<String, String> options =
        root.find("solver").map(ProblemFile::solverOptions).orElse(Map.of());
    Variables variables = new Variables();
    Part part = new Part(root, variables, context);
    Goal goal = new Goal(root.find("sense").map(ProblemFile::sense));

    part.readDimension();
    // The set comes first: an objective may use its shape or its MPS file.
    IntFunction<ConvexSet> set =
        root.find("set")
            .map(
                field -> provenance.region.following(() -> SetType.read(field, variables, context)))
            .orElse(ConvexSet::wholeSpace);
    if (variables.program().isPresent()) {
      root.find("set").ifPresent(provenance.objective::describe);
      provenance.objective.addFilesOf(provenance.region);
    }
    IntFunction<Objective> objective =
        provenance.objective.following(
            () -> ObjectiveType.read(objectiveField, part, goal, List.of()));
    Optional<IntFunction<List<Constraint>>> constraints =
        root.find("constraints")
            .map(field -> provenance.region.reading(() -> ConstraintReader.read(field, part)));
    Optional<Vector> start = part.point("start");
    Optional<Vector> solution = part.point("solution");

    int n = variables.count(root.place());
    Problem unconstrained =
        goal.sense() == Sense.MIN
            ? Problem.minimize(objective.apply(n), set.apply(n))
            : Problem.maximize(objective.apply(n), set.apply(n));
    List<Constraint> all =
        Stream.concat(constraints.stream(), variables.constraints().stream())
            .flatMap(builder -> provenance.region.reading(() -> builder.apply(n)).stream())
            .toList();
    Problem problem = root.placeOf("constraints").blame(() -> unconstrained.withConstraints(all));
    if (start.isPresent()) {
      problem = problem.withStart(start.get().ofLength(n));
    }
    if (root.has("optimum")) {
      problem = problem.withOptimum(part.number("optimum"));
    }
    return new LoadedProblem(
        root.find("name").map(Field::text).filter(name -> !name.isBlank()).orElse(defaultName),
        root.find("description").map(Field::text).orElse(""),
        problem,
        options,
        variables.labels(),
        variables.shape(),
        solution.map(point -> point.ofLength(n)),
        plugins.javaScript());
  }

  private static Sense sense(Field field) {
    return field.choice(List.of("min", "max")).equals("max") ? Sense.MAX : Sense.MIN;
  }

  /** Checks each option by itself. Rules that join several wait for the command line. */
  private static Map<String, String> solverOptions(Field field) {
    Section solver = field.section(Keys.SOLVER_EXAMPLE);
    Keys.allowOnly(solver, Arrays.stream(SolverOption.values()).map(SolverOption::key).toList());
    Map<String, String> options = new LinkedHashMap<>();
    for (Field value : solver.fields()) {
      List<String> choices = SolverOption.named(value.name()).orElseThrow().choices();
      if (choices.isEmpty()) {
        value.number();
      }
      String text = choices.isEmpty() ? value.literal() : value.choice(choices);
      value.place().blame(() -> SolverOption.parse(Map.of(value.name(), text)));
      options.put(value.name(), text);
    }
    return options;
  }
}
