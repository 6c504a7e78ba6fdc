package org.inexp.input.pipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.Estimate;
import org.inexp.core.Objective;
import org.inexp.core.Piece;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Decomposed;
import org.inexp.core.objective.Objectives;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.part.Keys;
import org.inexp.plugin.given.GivenConstraints;
import org.inexp.plugin.given.GivenInequality;
import org.inexp.plugin.given.PrimalLength;

/** Reads the parts of a description that hold functions, each of which is given as a number. */
record PipedFunctions(Pipe pipe) {
  private static final List<String> TERM_KEYS = List.of("objective", "subgradient");
  private static final String TERM_EXAMPLE = "{\"objective\": 0, \"subgradient\": 1}";
  private static final String INEQUALITY_EXAMPLE = "{\"value\": 2, \"gradient\": 3}";

  private record PipedTerm(
      PipedFunction objective, PipedFunction subgradient, PrimalLength primalLength)
      implements Subproblem {
    @Override
    public Estimate estimate(double[] x, double tolerance) {
      return objective.estimate(x, tolerance);
    }

    @Override
    public List<Piece> pieces(double[] x, double epsilon) {
      List<Piece> pieces = subgradient.pieces(x, epsilon);
      pieces.forEach(piece -> primalLength.check(piece, subgradient::fault));
      return pieces;
    }
  }

  Optional<PipedFunction> find(Section section, String key) {
    return section.has(key) ? Optional.of(function(section, "", key)) : Optional.empty();
  }

  private PipedFunction function(Section section, String path, String key) {
    Field field = section.get(key);
    double number = field.json() instanceof Json.Numeral numeral ? numeral.value() : -1;
    if (number < 0 || number != (int) number) {
      throw field.mustBe("the number of a function, from 0");
    }
    return new PipedFunction(pipe, path + key, (int) number);
  }

  Objective objective(Section problem) {
    if (!problem.has("terms")) {
      return term(problem, "");
    } else if (TERM_KEYS.stream().anyMatch(problem::has)) {
      throw new ProblemException("Give either terms, or objective and subgradient, but not both.");
    }
    List<Objective> terms = new ArrayList<>();
    for (Field item : problem.get("terms").items("term")) {
      Section term = item.section(TERM_EXAMPLE);
      Keys.allowOnly(term, TERM_KEYS);
      terms.add(term(term, "terms[" + terms.size() + "]."));
    }
    return Objectives.sum(terms, Vectors.constant(terms.size(), 1));
  }

  private Subproblem term(Section term, String path) {
    return new PipedTerm(
        function(term, path, "objective"), function(term, path, "subgradient"), new PrimalLength());
  }

  GivenConstraints constraints(Field field, boolean besideSet) {
    Section section = field.section("{\"lower\": 0}");
    Keys.allowOnly(section, GivenConstraints.KEYS);
    List<GivenInequality> inequalities = new ArrayList<>();
    for (Field item : items(section, "inequalities", "entry")) {
      String path = "constraints.inequalities[" + inequalities.size() + "].";
      inequalities.add(inequality(item.section(INEQUALITY_EXAMPLE), path));
    }
    List<double[]> rows =
        items(section, "Aeq", "row").stream().map(PipedFunctions::numbers).toList();
    Map<String, double[]> lists = new HashMap<>();
    Map<String, Double> constants = new HashMap<>();
    for (Field part : section.fields()) {
      if (GivenConstraints.VECTORS.contains(part.name()) && part.json() instanceof Json.Numeral) {
        constants.put(part.name(), part.numberOrInfinity());
      } else if (GivenConstraints.VECTORS.contains(part.name())) {
        lists.put(part.name(), numbers(part));
      }
    }
    return new GivenConstraints(inequalities, rows, lists, constants, besideSet);
  }

  private static List<Field> items(Section section, String key, String noun) {
    return section.find(key).map(list -> list.items(noun)).orElse(List.of());
  }

  private static double[] numbers(Field list) {
    return list.json() instanceof Json.Numbers numbers
        ? numbers.values()
        : list.items("entry").stream().mapToDouble(Field::numberOrInfinity).toArray();
  }

  private GivenInequality inequality(Section entry, String path) {
    Keys.allowOnly(entry, List.of("name", "value", "gradient", "subgradient"));
    boolean smooth = !entry.has("subgradient") || entry.has("gradient");
    PipedFunction slope = function(entry, path, smooth ? "gradient" : "subgradient");
    Function<double[], Subgradient> answer =
        x ->
            smooth
                ? new Subgradient(slope.vector(x), 0)
                : Decomposed.nearest(slope.pieces(x, 0), x.length);
    return new GivenInequality(
        entry.find("name").map(Field::text), function(entry, path, "value")::value, answer, smooth);
  }
}
