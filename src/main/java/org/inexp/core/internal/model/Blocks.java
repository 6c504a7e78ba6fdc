package org.inexp.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.lp.PolytopeSolver;

/** The set as a product C₁ × … × Cₘ, each block holding some consecutive variables. */
public record Blocks(List<Block> list) {
  /** A set, and where its variables lie. */
  public record Block(ConvexSet set, int start, int dimension) {
    public int end() {
      return start + dimension;
    }

    public double[] slice(double[] x) {
      return dimension == x.length ? x : Arrays.copyOfRange(x, start, end());
    }

    /** Returns any point of the set. */
    public double[] somePoint() {

      return set.center()
          .or(() -> set.projection().map(projection -> projection.project(new double[dimension])))
          .or(
              () ->
                  set.linearOracle().map(lo -> lo.minimize(Vectors.constant(dimension, 1)).point()))
          .orElseGet(() -> new double[dimension]);
    }

    /** Returns its bounds and rows, if it is a box, a polytope or all of its space. */
    public Optional<Description> inequalities() {
      if (set instanceof Polyhedron known) {
        return Optional.of(known.inequalities());
      }
      return set.linearOracle().isEmpty() && set.projection().isEmpty()
          ? Optional.of(Description.of(Bounds.none(dimension)))
          : Optional.empty();
    }

    /** Returns the solver of its programs, if it is a polytope. */
    public Optional<PolytopeSolver> polytope() {
      return set instanceof Polyhedron known ? known.solver() : Optional.empty();
    }

    /** Returns what more is known of the set: of a user's own, nothing. */
    public StructuredSet structure() {
      return set instanceof StructuredSet known ? known : set::dimension;
    }
  }

  /** Returns the product of some sets, with those that are products taken apart. */
  public static Blocks of(List<ConvexSet> sets) {
    List<Block> list = new ArrayList<>();
    int start = 0;
    for (ConvexSet set : sets) {
      for (ConvexSet factor :
          set instanceof StructuredSet known ? known.factors().toList() : List.of(set)) {
        list.add(new Block(factor, start, factor.dimension()));
        start = list.get(list.size() - 1).end();
      }
    }
    return new Blocks(List.copyOf(list));
  }

  public int dimension() {
    return list.get(list.size() - 1).end();
  }

  /** Puts a point together from a part for each block, which is given by its number from 0. */
  public double[] join(IntFunction<double[]> parts) {
    double[] x = new double[dimension()];
    for (int b = 0; b < list.size(); b++) {
      double[] part = parts.apply(b);
      Block block = list.get(b);
      if (part.length != block.dimension) {
        Require.length(
            "A point of set " + (b + 1), part.length, "that set", block.dimension, "variables");
      }
      System.arraycopy(part, 0, x, block.start, part.length);
    }
    return x;
  }

  /** Tells whether a polytope among them is projected onto sooner by a QP than by its LO oracle. */
  public boolean favourQpProjection() {
    return list.stream()
        .anyMatch(block -> block.polytope().filter(PolytopeSolver::favoursProjection).isPresent());
  }

  /** Asks each block for its LO oracle. */
  public List<Optional<LinearOracle>> oracles() {
    return list.stream().map(block -> block.set.linearOracle()).toList();
  }

  /** Joins those into one oracle, which answers with NaN for a block that has none. */
  public LinearOracle joined(List<Optional<LinearOracle>> oracles) {
    return c -> {
      double[] errors = new double[list.size()];
      IntFunction<double[]> part =
          b -> {
            Vertex vertex = minimize(list.get(b), oracles.get(b), list.get(b).slice(c));
            errors[b] = vertex.error();
            return vertex.point();
          };
      return new Vertex(join(part), Arrays.stream(errors).sum());
    };
  }

  private static Vertex minimize(Block block, Optional<LinearOracle> oracle, double[] c) {
    if (oracle.isEmpty()) {
      return Vertex.exact(Vectors.constant(c.length, Double.NaN));
    }
    // An oracle is never given a zero vector, and any point of the block will do.
    return Vectors.isZero(c) ? Vertex.exact(block.somePoint()) : oracle.get().minimize(c);
  }

  /** Returns a mean of the set's points, moved back into it if rounding has taken it outside. */
  public double[] restore(double[] x) {
    IntFunction<double[]> part = b -> list.get(b).structure().restore(list.get(b).slice(x));
    return list.size() == 1 ? part.apply(0) : join(part);
  }

  /** Tells whether a point that a method has visited may be the answer. */
  public boolean admits(double[] x) {
    return list.stream().allMatch(block -> block.structure().admits(block.slice(x)));
  }
}
