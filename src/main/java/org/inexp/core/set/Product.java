package org.inexp.core.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.check.HasConstraints;
import org.inexp.core.internal.hull.NearestPoint;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.solve.PartlyBounded;
import org.inexp.core.internal.solve.Restorable;

/** C₁ × … × Cₖ, each set holding one block of consecutive variables. */
final class Product implements ConvexSet, HasConstraints, PartlyBounded, Restorable {
  private final List<ConvexSet> blocks;
  private final int[] starts;

  Product(List<ConvexSet> blocks) {
    this.blocks = List.copyOf(blocks);
    starts = new int[blocks.size() + 1];
    for (int b = 0; b < blocks.size(); b++) {
      int size = blocks.get(b).dimension();
      Require.positive("The dimension of set " + (b + 1), size);
      if (size > Integer.MAX_VALUE - starts[b]) {
        throw new ProblemException("The product has too many variables; use smaller sets.");
      }
      starts[b + 1] = starts[b] + size;
    }
  }

  @Override
  public int dimension() {
    return starts[blocks.size()];
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    List<Optional<LinearOracle>> oracles = blocks.stream().map(ConvexSet::linearOracle).toList();
    return oracles.stream().allMatch(Optional::isPresent)
        ? Optional.of(c -> minimize(oracles, c))
        : Optional.empty();
  }

  @Override
  public LinearOracle partialOracle() {
    List<Optional<LinearOracle>> oracles =
        blocks.stream()
            .map(
                block ->
                    block instanceof Product inner
                        ? Optional.of(inner.partialOracle())
                        : block.linearOracle())
            .toList();
    return c -> minimize(oracles, c);
  }

  @Override
  public Optional<Projection> projection() {
    List<Projection> projections = new ArrayList<>();
    for (ConvexSet block : blocks) {
      Optional<Projection> own = block.projection();
      if (own.isPresent()) {
        projections.add(own.get());
      } else if (block.linearOracle().isEmpty()) {
        projections.add(v -> v);
      } else if (linearOracle().isPresent()) {
        return Optional.empty();
      } else {
        // Beside an unbounded block, a projection is the only way to describe the product.
        projections.add(new NearestPoint(block.linearOracle().orElseThrow(), somePoint(block)));
      }
    }
    return Optional.of(
        v -> {
          double[] x = new double[dimension()];
          for (int b = 0; b < blocks.size(); b++) {
            place(projections.get(b).project(slice(v, b)), b, x);
          }
          return x;
        });
  }

  @Override
  public boolean hasCheapProjection() {
    return blocks.stream()
        .allMatch(
            block ->
                block.projection().isPresent()
                    ? block.hasCheapProjection()
                    : block.linearOracle().isEmpty());
  }

  @Override
  public List<Constraint> constraints() {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof HasConstraints own ? own.constraints().stream() : Stream.empty())
        .toList();
  }

  @Override
  public boolean contains(double[] x) {
    for (int b = 0; b < blocks.size(); b++) {
      if (!blocks.get(b).contains(slice(x, b))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean admits(double[] x) {
    return IntStream.range(0, blocks.size())
        .allMatch(b -> !(blocks.get(b) instanceof Restorable own) || own.admits(slice(x, b)));
  }

  @Override
  public double[] restore(double[] x) {
    double[] restored = x.clone();
    for (int b = 0; b < blocks.size(); b++) {
      if (blocks.get(b) instanceof Restorable own) {
        place(own.restore(slice(x, b)), b, restored);
      }
    }
    return restored;
  }

  @Override
  public Optional<double[]> center() {
    double[] x = new double[dimension()];
    for (int b = 0; b < blocks.size(); b++) {
      place(somePoint(blocks.get(b)), b, x);
    }
    return Optional.of(x);
  }

  private Vertex minimize(List<Optional<LinearOracle>> oracles, double[] c) {
    double[] z = new double[dimension()];
    double error = 0;
    for (int b = 0; b < blocks.size(); b++) {
      double[] part = slice(c, b);
      if (oracles.get(b).isEmpty()) {
        place(Vectors.constant(part.length, Double.NaN), b, z);
      } else if (Vectors.maxAbs(part) == 0) {
        // An oracle is never given a zero vector, and any point of the block will do.
        place(somePoint(blocks.get(b)), b, z);
      } else {
        Vertex vertex = oracles.get(b).orElseThrow().minimize(part);
        place(vertex.point(), b, z);
        error += vertex.error();
      }
    }
    return new Vertex(z, error);
  }

  private static double[] somePoint(ConvexSet set) {
    int n = set.dimension();
    return set.center()
        .or(() -> set.projection().map(projection -> projection.project(new double[n])))
        .or(() -> set.linearOracle().map(oracle -> oracle.minimize(Vectors.constant(n, 1)).point()))
        .orElseGet(() -> new double[n]);
  }

  private double[] slice(double[] x, int block) {
    return Arrays.copyOfRange(x, starts[block], starts[block + 1]);
  }

  private void place(double[] part, int block, double[] x) {
    int size = starts[block + 1] - starts[block];
    if (part.length != size) {
      Require.length("A point of set " + (block + 1), part.length, "that set", size, "variables");
    }
    System.arraycopy(part, 0, x, starts[block], size);
  }
}
