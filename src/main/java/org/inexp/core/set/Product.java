package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Projection;
import org.inexp.core.internal.linalg.Require;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.Blocks.Block;
import org.inexp.core.internal.model.StructuredSet;
import org.inexp.core.internal.qp.NearestPoint;

/** C₁ × … × Cₖ, each set holding one block of consecutive variables. */
final class Product implements StructuredSet {
  private final Blocks blocks;

  Product(List<ConvexSet> sets) {
    long dimension = 0;
    for (int b = 0; b < sets.size(); b++) {
      Require.positive("The dimension of set " + (b + 1), sets.get(b).dimension());
      dimension += sets.get(b).dimension();
    }
    if (dimension > Integer.MAX_VALUE) {
      throw new ProblemException("The product has too many variables; use smaller sets.");
    }
    blocks = Blocks.of(sets);
  }

  @Override
  public int dimension() {
    return blocks.dimension();
  }

  @Override
  public Stream<ConvexSet> factors() {
    return blocks.list().stream().map(Block::set);
  }

  @Override
  public Optional<LinearOracle> linearOracle() {
    List<Optional<LinearOracle>> oracles = blocks.oracles();
    return oracles.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(blocks.joined(oracles));
  }

  @Override
  public Optional<Projection> projection() {
    List<Projection> projections = new ArrayList<>();
    for (Block block : blocks.list()) {
      Optional<Projection> own = block.set().projection();
      if (own.isPresent()) {
        projections.add(own.get());
      } else if (block.set().linearOracle().isEmpty()) {
        projections.add(v -> v);
      } else if (linearOracle().isPresent()) {
        return Optional.empty();
      } else {
        // Beside an unbounded block, a projection is the only way to describe the product.
        projections.add(
            new NearestPoint(block.set().linearOracle().orElseThrow(), block.somePoint()));
      }
    }
    return Optional.of(
        v -> blocks.join(b -> projections.get(b).project(blocks.list().get(b).slice(v))));
  }

  @Override
  public boolean hasCheapProjection() {
    return factors()
        .allMatch(
            set ->
                set.projection().isPresent()
                    ? set.hasCheapProjection()
                    : set.linearOracle().isEmpty());
  }

  @Override
  public boolean contains(double[] x) {
    return blocks.list().stream().allMatch(block -> block.set().contains(block.slice(x)));
  }

  @Override
  public Optional<double[]> center() {
    return Optional.of(blocks.join(b -> blocks.list().get(b).somePoint()));
  }
}
