package org.inexp.input.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.inexp.core.ConvexSet;
import org.inexp.core.ProblemException;
import org.inexp.core.set.Sets;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.part.InlineArrays;
import org.inexp.input.part.Part;
import org.inexp.input.part.Shape;
import org.inexp.input.part.Variables;
import org.inexp.input.part.Vector;
import org.inexp.input.text.Limits;
import org.inexp.input.text.Place;
import org.inexp.plugin.Plugin;

/** Reads the keys of each type of set. */
final class SetReaders {
  private SetReaders() {}

  static IntFunction<ConvexSet> box(Part part) {
    Vector lower = part.bound("lower", Double.NEGATIVE_INFINITY);
    Vector upper = part.bound("upper", Double.POSITIVE_INFINITY);
    return n -> Sets.box(lower.ofLength(n), upper.ofLength(n));
  }

  static IntFunction<ConvexSet> simplex(Part part) {
    double radius = part.section().has("radius") ? part.number("radius") : 1;
    return n -> Sets.simplex(n, radius);
  }

  static IntFunction<ConvexSet> ball(Part part) {
    double p = part.order();
    double radius = part.number("radius");
    Vector center = part.point("center").orElse(Vector.constant(0));
    return n -> Sets.ball(p, radius, center.ofLength(n));
  }

  static IntFunction<ConvexSet> ellipsoid(Part part) {
    Matrix q = part.square("Q");
    Vector center = part.requiredPoint("center");
    boolean nonnegative = part.section().flag("nonnegative");
    return n -> Sets.ellipsoid(q.toDense(), center.ofLength(n), nonnegative);
  }

  static IntFunction<ConvexSet> kSparse(Part part) {
    int k = part.section().get("k").count(Limits.DIMENSION);
    double radius = part.number("radius");
    return n -> Sets.kSparse(n, k, radius);
  }

  static IntFunction<ConvexSet> hull(Part part) {
    Matrix points = part.coefficients("points");
    return n -> Sets.hull(points.toDense());
  }

  static IntFunction<ConvexSet> birkhoff(Part part) {
    Shape shape = shape(part, "size", "size");
    return n -> Sets.birkhoff(shape.rows());
  }

  static IntFunction<ConvexSet> nuclearBall(Part part) {
    Shape shape = shape(part, "rows", "columns");
    double radius = part.number("radius");
    return n -> Sets.nuclearBall(shape.rows(), shape.columns(), radius);
  }

  static IntFunction<ConvexSet> spectraplex(Part part) {
    Shape shape = shape(part, "size", "size");
    return n -> Sets.spectraplex(shape.rows());
  }

  private static Shape shape(Part part, String rowsKey, String columnsKey) {
    Field rows = part.section().get(rowsKey);
    Shape shape =
        new Shape(
            rows.count(Limits.DIMENSION), part.section().get(columnsKey).count(Limits.DIMENSION));
    part.variables().fix(shape, rows.place());
    return shape;
  }

  /** One block may leave its dimension open; it takes the variables that remain. */
  static IntFunction<ConvexSet> product(Part part) {
    record Block(IntFunction<ConvexSet> builder, OptionalInt size, List<String> labels) {}
    Field sets = part.section().get("sets");
    List<Block> blocks = new ArrayList<>();
    for (Field item : InlineArrays.items(sets, "set")) {
      Variables own = new Variables();
      IntFunction<ConvexSet> builder = SetType.read(item, own, part.context());
      if (own.constraints().isPresent()) {
        throw item.place()
            .fault(
                "This plugin has side constraints, which a block of a product cannot have. Make"
                    + " it the whole set, or move them to the problem file's \"constraints\".");
      }
      if (own.known().isEmpty() && blocks.stream().anyMatch(block -> block.size().isEmpty())) {
        throw item.place()
            .fault("Add \"dimension\" to this set. Only one set of a product can do without.");
      }
      blocks.add(new Block(builder, own.known(), own.labels()));
    }
    long taken = blocks.stream().mapToLong(block -> block.size().orElse(0)).sum();
    boolean open = blocks.stream().anyMatch(block -> block.size().isEmpty());
    if (!open) {
      part.variables().fix(taken, "the dimensions of the sets add up to " + taken, sets.place());
    }
    if (blocks.stream().noneMatch(block -> block.labels().isEmpty())) {
      part.variables()
          .label(blocks.stream().flatMap(block -> block.labels().stream()).toList(), sets.place());
    }
    return n -> {
      if (open && taken >= n) {
        throw sets.place()
            .fault(
                "The sets with a dimension take %s of the %s variables and leave none for the other."
                    .formatted(taken, n));
      }
      return Sets.product(
          blocks.stream()
              .map(block -> block.builder().apply(block.size().orElse((int) (n - taken))))
              .toList());
    };
  }

  /** The set is built at once if it can be, since it may be what tells the size and the shape. */
  static IntFunction<ConvexSet> plugin(Part part) {
    Plugin plugin = part.plugin();
    Variables variables = part.variables();
    if (plugin.hasSideConstraints()) {
      variables.constrain(plugin::sideConstraints);
    }
    ConvexSet set;
    try {
      set = plugin.set(variables.known());
    } catch (ProblemException e) {
      if (variables.known().isPresent()) {
        throw e;
      }
      // The plugin may lack only the dimension, so try again once that is known.
      return n -> plugin.set(OptionalInt.of(n));
    }
    Place place = part.section().place();
    Variables ofSet = part.context().plugins().variablesOf(set);
    variables.fix(set.dimension(), "the plugin's set has the dimension " + set.dimension(), place);
    ofSet.shape().ifPresent(shape -> variables.fix(shape, place));
    variables.label(ofSet.labels(), place);
    return n -> set;
  }
}
