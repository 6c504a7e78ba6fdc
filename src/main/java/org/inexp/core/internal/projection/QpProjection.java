package org.inexp.core.internal.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.Projection;
import org.inexp.core.internal.model.Blocks;
import org.inexp.core.internal.model.Blocks.Block;
import org.inexp.core.internal.solve.Solve;

/**
 * The projection onto a set with polytopes among its blocks: by one QP for each of those, and by
 * its own projection for any other block. A QP may fail, so the set does not offer this as its own,
 * and no proof rests on it.
 */
public final class QpProjection {
  private final Blocks blocks;
  private final List<Function<double[], Optional<double[]>>> parts;

  private QpProjection(Blocks blocks) {
    this.blocks = blocks;
    parts = blocks.list().stream().map(QpProjection::part).toList();
  }

  /** Returns it, if the set has one. */
  public static Optional<QpProjection> of(Solve solve) {
    Blocks blocks = solve.model().blocks();
    boolean exists =
        blocks.list().stream().anyMatch(block -> block.polytope().isPresent())
            && blocks.list().stream()
                .allMatch(
                    block ->
                        block.inequalities().isPresent() || block.set().projection().isPresent());
    return exists ? Optional.of(new QpProjection(blocks)) : Optional.empty();
  }

  /** Returns it if the options ask for it, or leave the choice open and it should cost least. */
  public static Optional<QpProjection> ifChosen(Solve solve) {
    return switch (solve.options().projection()) {
      case AUTO -> solve.model().blocks().favourQpProjection() ? of(solve) : Optional.empty();
      case EXACT -> of(solve);
      case FRANK_WOLFE, CORRECTIVE -> Optional.empty();
    };
  }

  private static Function<double[], Optional<double[]>> part(Block block) {
    if (block.polytope().isEmpty()) {
      Projection own = block.set().projection().orElse(v -> v);
      return v -> Optional.of(own.project(v));
    }
    return block.polytope().orElseThrow().newProjection()::project;
  }

  /** Returns the point of the set that is nearest to v, unless a QP fails. */
  public Optional<double[]> project(double[] v) {
    List<double[]> projected = new ArrayList<>();
    for (int b = 0; b < parts.size(); b++) {
      Optional<double[]> part = parts.get(b).apply(blocks.list().get(b).slice(v));
      if (part.isEmpty()) {
        return part;
      }
      projected.add(part.get());
    }
    return Optional.of(blocks.join(projected::get));
  }
}
