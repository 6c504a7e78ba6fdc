package org.inexp.input.pipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.ProblemException;
import org.inexp.input.LoadedProblem;
import org.inexp.input.catalogue.SetType;
import org.inexp.input.json.Field;
import org.inexp.input.json.JsonReader;
import org.inexp.input.json.Section;
import org.inexp.input.options.SolverOption;
import org.inexp.input.part.Context;
import org.inexp.input.part.Keys;
import org.inexp.input.part.Part;
import org.inexp.input.part.Variables;
import org.inexp.input.part.Vector;
import org.inexp.input.source.Folder;
import org.inexp.input.source.Inputs;
import org.inexp.input.text.Place;
import org.inexp.input.text.Words;
import org.inexp.plugin.Plugin;
import org.inexp.plugin.given.GivenConstraints;
import org.inexp.plugin.given.OracleSet;

/**
 * The problem that a program describes, by the names of a plugin.
 *
 * @param file the program's own, by which runs are grouped. It is never read.
 * @param notices remarks on the data files that its set names
 */
public record PipedProblem(LoadedProblem loaded, Path file, List<String> notices) {
  private static final List<String> SET_FORMS = List.of("linearOracle", "project", "set");
  private static final List<String> KEYS =
      Stream.concat(
              Keys.TOP_LEVEL.stream(),
              Stream.of(
                  "subgradient", "terms", "linearOracle", "project", "contains", "labels", "file"))
          .toList();
  private static final String EXAMPLE = "{\"dimension\": 3, \"objective\": 0, \"subgradient\": 1}";

  /** Waits for the description. File names in it start from the current folder. */
  public static PipedProblem receive(Pipe pipe) {
    Section root =
        new Field("the problem", JsonReader.parse(null, pipe.description())).section(EXAMPLE);
    Keys.allowOnly(root, KEYS);
    Path here = Path.of("").toAbsolutePath();
    Path file = here.resolve(text(root, "file", "program"));
    List<String> notices = new ArrayList<>();
    Inputs inputs = new Inputs(Map.of(), notices::add, notices::add);
    Context context =
        new Context(inputs, new Folder(here, inputs)::find, new NoPlugins(), Optional.of(here));
    Part part = new Part(root, new Variables(), context);
    return new PipedProblem(read(part, new PipedFunctions(pipe), file), file, notices);
  }

  private static LoadedProblem read(Part part, PipedFunctions functions, Path file) {
    Section root = part.section();
    Variables variables = part.variables();
    Objective objective = functions.objective(root);
    part.readDimension();
    root.find("labels").ifPresent(labels -> label(variables, labels));
    boolean besideSet = SET_FORMS.stream().anyMatch(root::has);
    Optional<GivenConstraints> constraints =
        root.find("constraints").map(field -> functions.constraints(field, besideSet));
    IntFunction<ConvexSet> set = set(part, functions, constraints);
    Optional<Vector> start = part.point("start");
    Optional<Vector> solution = part.point("solution");
    if (variables.known().isEmpty() && constraints.isPresent()) {
      constraints
          .get()
          .impliedDimension()
          .ifPresent(n -> variables.fix(n, "constraints has " + n, Place.UNKNOWN));
    }

    int n = variables.count(Place.UNKNOWN);
    boolean maximises =
        root.has("sense") && root.get("sense").choice(List.of("min", "max")).equals("max");
    Problem problem =
        (maximises
                ? Problem.maximize(objective, set.apply(n))
                : Problem.minimize(objective, set.apply(n)))
            .withConstraints(constraints.map(all -> all.sideConstraints(n)).orElse(List.of()));
    problem = start.isPresent() ? problem.withStart(start.get().ofLength(n)) : problem;
    problem = root.has("optimum") ? problem.withOptimum(part.number("optimum")) : problem;
    return new LoadedProblem(
        text(root, "name", String.valueOf(file.getFileName())),
        text(root, "description", ""),
        problem,
        solverOptions(root),
        variables.labels(),
        variables.shape(),
        solution.map(point -> point.ofLength(n)),
        LoadedProblem.JavaScript.UNUSED);
  }

  private static String text(Section root, String key, String absent) {
    return root.find(key).map(Field::text).filter(text -> !text.isBlank()).orElse(absent);
  }

  private static void label(Variables variables, Field labels) {
    List<String> names = labels.items("entry").stream().map(Field::text).toList();
    variables.fix(names.size(), "labels has " + Words.count(names.size(), "entry"), Place.UNKNOWN);
    variables.label(names, Place.UNKNOWN);
  }

  private static IntFunction<ConvexSet> set(
      Part part, PipedFunctions functions, Optional<GivenConstraints> constraints) {
    Section root = part.section();
    List<String> forms = SET_FORMS.stream().filter(root::has).toList();
    if (root.has("set") && forms.size() > 1) {
      throw new ProblemException(
          "The set is given more than once, by " + String.join(" and ", forms) + ". Keep one.");
    } else if (root.has("contains") && (forms.isEmpty() || root.has("set"))) {
      throw new ProblemException(
          "contains is read only beside linearOracle or project. Add one, or leave it out.");
    } else if (root.has("set")) {
      return SetType.read(root.get("set"), part.variables(), part.context());
    } else if (forms.isEmpty()) {
      return n -> constraints.map(all -> all.set(n)).orElse(ConvexSet.wholeSpace(n));
    }
    return n ->
        new OracleSet(
            n,
            functions.find(root, "linearOracle").map(function -> function::vertex),
            functions.find(root, "project").map(function -> function::finiteVector),
            functions.find(root, "contains").map(function -> function::test));
  }

  /** Checks them all now, so that no run is stored that never began. */
  private static Map<String, String> solverOptions(Section root) {
    Map<String, String> options = new LinkedHashMap<>();
    root.find("solver").stream()
        .flatMap(block -> block.section(Keys.SOLVER_EXAMPLE).fields().stream())
        .forEach(option -> options.put(option.name(), option.literal()));
    SolverOption.parse(options);
    return options;
  }

  private static final class NoPlugins implements Context.PluginLoader {
    @Override
    public Plugin loadPart(Path file, List<Field> params, Path problemFolder) {
      throw new ProblemException(
          "A program's set cannot be of type plugin. Give its LO oracle or its projection instead.");
    }

    @Override
    public Variables variablesOf(ConvexSet set) {
      return new Variables();
    }
  }
}
