package org.inexp.input.catalogue;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.inexp.core.Objective;
import org.inexp.core.Sense;
import org.inexp.input.json.Field;
import org.inexp.input.json.Section;
import org.inexp.input.part.Part;

/** The catalogue of objectives: each with its keys, its meaning and an example. */
@SuppressWarnings("ImmutableEnumChecker") // A template never changes, and a reader has no state.
public enum ObjectiveType {
  NORM(
      "p A b data",
      "‖Ax − b‖ₚ",
      "'p': 1, 'A': [[1, 0], [0, 1], [1, 1]], 'b': [1, 2, 2]",
      convex(ObjectiveReaders::norm)),
  MAX_AFFINE(
      "A b data",
      "the largest entry of Ax + b",
      "'A': [[1, -1], [-2, 1]], 'b': [0, 1]",
      convex(ObjectiveReaders::maxAffine)),
  QUANTILE(
      "A b data tau",
      "the loss of quantile regression",
      "'tau': 0.75, 'A': [[1, 1], [2, 1], [3, 1]], 'b': [1, 3, 2]",
      convex(ObjectiveReaders::quantile)),
  HINGE(
      "A b data",
      "the loss of a support vector machine",
      "'A': [[1, 2], [2, -1], [-1, 1]], 'b': ['yes', 'no', 'yes']",
      convex(ObjectiveReaders::hinge)),
  CVAR(
      "A data alpha",
      "the conditional value at risk of a portfolio",
      "'alpha': 0.5, 'A': [[0.02, -0.01], [-0.03, 0.02], [0.01, 0.01]]",
      convex(ObjectiveReaders::cvar)),
  COMPLETION(
      "entries",
      "the ℓ₁ misfit of a matrix at some entries",
      "'entries': [[1, 1, 0.5], [2, 3, -1]]",
      convex(CompletionReader::read)),
  LINEAR(
      "c", "cᵀx, or the objective of the set's MPS file", "'c': [1, -2]", ObjectiveReaders::linear),
  QUADRATIC("Q c", "½xᵀQx + cᵀx", "'Q': [[2, 1], [1, 2]], 'c': [-1, 0]", QuadraticReader::read),
  SUM(
      "terms",
      "a weighted sum of objectives",
      "'terms': [{'type': 'linear', 'c': [1, -2]}, {'type': 'norm', 'p': 1, 'weight': 0.5}]",
      ObjectiveReaders::sum),
  MAX(
      "terms",
      "the largest of some weighted objectives",
      "'terms': [{'type': 'linear', 'c': [1, -2]}, {'type': 'norm', 'p': 2, 'b': [1, 1]}]",
      ObjectiveReaders::max),
  PLUGIN(
      "file params",
      "the objective of a plugin",
      "'file': 'my-plugin.js', 'params': {}",
      ObjectiveReaders::plugin);

  /** Reads a description. The objective is built later, when dimension and sense are known. */
  interface Reader {
    IntFunction<Objective> read(Part part, Goal goal);
  }

  private final Template template;
  private final Reader reader;

  ObjectiveType(String keys, String summary, String example, Reader reader) {
    this.template = Template.of(this, keys, summary, example);
    this.reader = reader;
  }

  /** Marks an objective that cannot be maximised. */
  private static Reader convex(Function<Part, IntFunction<Objective>> reader) {
    return (part, goal) -> {
      goal.require(Sense.MIN, part.section().name() + " is convex", part.section().place());
      return reader.apply(part);
    };
  }

  Template template() {
    return template;
  }

  /**
   * Reads an objective of any type, and returns what builds it for a number of variables.
   *
   * @param moreKeys those that the surrounding part reads
   */
  public static IntFunction<Objective> read(
      Field field, Part outer, Goal goal, List<String> moreKeys) {
    ObjectiveType type = values()[Template.indexOf(field, Template.objectives(), moreKeys)];
    Section section =
        type.template.check(field, goal.isConstraint() ? "function" : "objective", moreKeys);
    Part part = new Part(section, outer.variables(), outer.context());
    IntFunction<Objective> builder = field.place().blame(() -> type.reader.read(part, goal));
    return n -> field.place().blame(() -> builder.apply(n));
  }
}
