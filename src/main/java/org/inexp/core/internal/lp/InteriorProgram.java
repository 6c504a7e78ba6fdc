package org.inexp.core.internal.lp;

import java.util.Optional;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.inexp.core.internal.saddle.Pieces.Role;
import org.inexp.core.internal.saddle.SaddleBuilder;
import org.inexp.core.internal.saddle.SaddleForm;

/** Solves programs over a polytope by the interior-point method, and checks the answers. */
final class InteriorProgram {
  /** So many answers are tried, one after each step. */
  private static final int ATTEMPTS = 6;

  private InteriorProgram() {}

  /** Returns the first iterate that can be made feasible, unless a run takes longer than this. */
  static Optional<CheckedPoint> point(ScaledPolytope polytope, double mostSeconds) {
    int n = polytope.a().columns();
    SaddleForm form =
        new SaddleBuilder(n)
            .addRows(Role.ROW, polytope.a(), polytope.rows())
            .addBounds(polytope.bounds())
            .build();
    InteriorPlan plan =
        InteriorPlan.leastSeconds(form) < mostSeconds ? InteriorPlan.of(form).orElse(null) : null;
    if (plan == null || plan.seconds() > mostSeconds) {
      return Optional.empty();
    }
    InteriorPoint method = plan.start(polytope.bounds().clamp(new double[n]));
    int attempts = 0;
    do {
      if (method.isFeasible()) {
        CheckedPoint point = new CheckedPoint(polytope, method.finish().point(false));
        if (point.isAccurate() || (++attempts > 1 && point.isFeasible())) {
          return Optional.of(point);
        }
      }
    } while (method.step());
    return Optional.empty();
  }
}
