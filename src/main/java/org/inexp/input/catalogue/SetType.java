package org.inexp.input.catalogue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.set.Sets;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.json.Section;
import org.inexp.input.part.Context;
import org.inexp.input.part.Part;
import org.inexp.input.part.Variables;

/** The catalogue of sets: each with its keys, its meaning and an example. */
@SuppressWarnings("ImmutableEnumChecker") // A template never changes, and a reader has no state.
public enum SetType {
  BOX("lower upper", "lower ≤ x ≤ upper", "'lower': -1, 'upper': 1", SetReaders::box),
  SIMPLEX("radius", "x ≥ 0, Σx = radius", "'radius': 1", SetReaders::simplex),
  BALL("p radius center", "‖x − center‖ₚ ≤ radius", "'p': 2, 'radius': 1", SetReaders::ball),
  ELLIPSOID(
      "Q center nonnegative",
      "(x − center)ᵀQ(x − center) ≤ 1",
      "'Q': [[2, 1], [1, 2]], 'center': [1, 1], 'nonnegative': true",
      SetReaders::ellipsoid),
  SECOND_ORDER_CONE("", "‖(x₂, …, xₙ)‖ ≤ x₁", "", part -> Sets::secondOrderCone),
  POLYTOPE(
      "file A b data Aeq beq lower upper",
      "Ax ≤ b, Aeq·x = beq, or an MPS file",
      "'A': [[1, 2], [3, 1]], 'b': [4, 6], 'lower': 0",
      PolytopeReader::read),
  K_SPARSE(
      "k radius", "‖x‖₁ ≤ k·radius, ‖x‖∞ ≤ radius", "'k': 1, 'radius': 1", SetReaders::kSparse),
  HULL(
      "points",
      "the convex hull of some points",
      "'points': [[0, 0], [2, 1], [1, 3]]",
      SetReaders::hull),
  BIRKHOFF("size", "doubly stochastic matrices", "'size': 3", SetReaders::birkhoff),
  NUCLEAR_BALL(
      "rows columns radius",
      "matrices whose singular values sum to at most radius",
      "'rows': 2, 'columns': 3, 'radius': 1",
      SetReaders::nuclearBall),
  SPECTRAPLEX(
      "size", "positive semidefinite matrices of trace 1", "'size': 3", SetReaders::spectraplex),
  PRODUCT(
      "sets",
      "one set for each block of x",
      "'sets': [{'type': 'simplex', 'dimension': 2}, {'type': 'box', 'lower': [0], 'upper': [1]}]",
      SetReaders::product),
  PLUGIN(
      "file params",
      "the set of a plugin",
      "'file': 'my-plugin.js', 'params': {}",
      SetReaders::plugin);

  /** Reads a description. The set is built later, when the number of variables is known. */
  interface Reader {
    IntFunction<ConvexSet> read(Part part);
  }

  private final Template template;
  private final Reader reader;

  SetType(String keys, String summary, String example, Reader reader) {
    this.template = Template.of(this, keys, summary, example);
    this.reader = reader;
  }

  Template template() {
    return template;
  }

  /** Reads a set of any type, and returns what builds it for a number of variables. */
  public static IntFunction<ConvexSet> read(Field field, Variables variables, Context context) {
    return read(field, variables, context, List.of());
  }

  /** Reads a set that may have further keys, which the surrounding part reads. */
  static IntFunction<ConvexSet> read(
      Field field, Variables variables, Context context, List<String> moreKeys) {
    if (field.json() instanceof Json.Items) {
      throw field.mustBe(
          "one set. For an intersection, list the others under \"constraints\"; for blocks of"
              + " variables, write a product");
    }
    SetType type = values()[Template.indexOf(field, Template.sets(), moreKeys)];
    Section section =
        type.template.check(
            field, "set", Stream.concat(Stream.of("dimension"), moreKeys.stream()).toList());
    Part part = new Part(section, variables, context);
    part.readDimension();
    IntFunction<ConvexSet> builder = field.place().blame(() -> type.reader.read(part));
    return n -> field.place().blame(() -> builder.apply(n));
  }
}
