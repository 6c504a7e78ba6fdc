package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;

/**
 * A set written out as conditions: bounds, rows lower ≤ Ax ≤ upper, and convex functions with their
 * upper limits.
 *
 * @param rowNames a name for each row, or none at all
 */
public record Description(
    Bounds bounds, DataMatrix a, Bounds rows, List<String> rowNames, List<Ceiling> ceilings) {
  /** The condition g(x) ≤ level. */
  public record Ceiling(ConvexFunction g, double level) {}

  public static Description of(Bounds bounds, Ceiling... ceilings) {
    return new Description(
        bounds,
        Matrices.view(0, bounds.lower().length, new double[0]),
        Bounds.none(0),
        List.of(),
        List.of(ceilings));
  }

  public String rowName(int row) {
    return rowNames.isEmpty() ? "row " + (row + 1) : rowNames.get(row);
  }
}
