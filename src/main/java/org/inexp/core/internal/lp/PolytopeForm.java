package org.inexp.core.internal.lp;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.interior.Finish;
import org.inexp.core.internal.linalg.CompensatedSums;
import org.inexp.core.internal.saddle.Pieces;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;
import org.inexp.core.internal.saddle.SmoothPart;

/** Writes a polytope as a saddle form, and reads the interior-point method's answers back. */
record PolytopeForm(ScaledPolytope polytope, SaddleForm conditions) {
  /** A point that misses a row by a larger share of its terms needs steps, not corrections. */
  private static final double CORRECTABLE = 1e-8;

  PolytopeForm(ScaledPolytope polytope) {
    this(
        polytope,
        new SaddleBuilder(polytope.a().columns())
            .addRows(Pieces.Role.ROW, polytope.a(), polytope.rows())
            .addBounds(polytope.bounds())
            .build());
  }

  /** Returns the form that minimises cᵀx. */
  SaddleForm linear(double[] cost) {
    SmoothPart smooth = conditions.smooth().plus(List.of(new SmoothPart.Linear(1, cost, 0)));
    return new SaddleForm(cost.length, smooth, conditions.groups());
  }

  /**
   * Returns the form that minimises a function of the step from an origin. Its pieces come first.
   */
  SaddleForm seenFrom(double[] origin, SaddleForm objective) {
    List<Pieces> groups = new ArrayList<>(objective.groups());
    conditions.groups().forEach(group -> groups.add(seenFrom(origin, group)));
    return new SaddleForm(objective.variables(), objective.smooth(), groups);
  }

  private static Pieces seenFrom(double[] origin, Pieces group) {
    double[] levels = Vectors.scaled(-1, group.a().preciseResidual(origin, group.levels()));
    return new Pieces(group.role(), group.a(), levels, group.weights(), null, group.conditions());
  }

  CheckedPoint checked(double[] x) {
    CheckedPoint point = new CheckedPoint(polytope, x);
    return point.violation <= CORRECTABLE ? point.restored() : point;
  }

  /** Returns the y that makes c − Aᵀy the reduced costs. A piece's weight has the other sign. */
  CompensatedSums multipliers(Finish finish, boolean snap) {
    CompensatedSums weights = finish.weights(snap).weights();
    CompensatedSums y = new CompensatedSums(polytope.a().rows());
    for (int g = 0; g < conditions.groups().size(); g++) {
      Pieces group = conditions.groups().get(g);
      for (int k = 0; group.hasRows() && k < group.size(); k++) {
        y.add(group.conditions()[k], -1, weights, conditions.start(g) + k);
      }
    }
    return y;
  }
}
