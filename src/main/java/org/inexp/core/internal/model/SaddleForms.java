package org.inexp.core.internal.model;

import java.util.Optional;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;

/** Writes a model as a saddle form. */
public final class SaddleForms {
  /**
   * In a larger simplex or ℓ₁ ball, solutions mostly mix a few sparse vertices, which its LO oracle
   * finds sooner than its rows could be ordered.
   */
  private static final int MOST_VARIABLES_FOR_AN_ORACLES_ROWS = 10_000;

  private SaddleForms() {}

  /** Returns it, if all terms are piecewise linear-quadratic and all conditions linear. */
  public static Optional<SaddleForm> of(Model model, FeasibleRegion region) {
    SaddleBuilder form = new SaddleBuilder(model.dimension());
    if (!region.curved().isEmpty() || !model.objective().addTo(form, 1)) {
      return Optional.empty();
    }
    form.addRows(Pieces.Role.ROW, region.a(), region.rows());
    Bounds bounds = region.sides().copy();
    for (int b = 0; b < region.knowledge().size(); b++) {
      Blocks.Block block = model.blocks().list().get(b);
      if (region.knowledge().get(b) != FeasibleRegion.Knowledge.INEQUALITIES
          && (block.dimension() > MOST_VARIABLES_FOR_AN_ORACLES_ROWS
              || !block.structure().addTo(form, block.start(), bounds))) {
        return Optional.empty();
      }
    }
    return Optional.of(form.addBounds(bounds).build());
  }
}
