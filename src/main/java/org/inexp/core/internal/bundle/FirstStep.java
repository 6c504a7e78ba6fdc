package org.inexp.core.internal.bundle;

import java.util.List;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Solve;

/**
 * How large the problem seems from its first cut.
 *
 * @param isCompact whether the set is compact, and not much wider than the problem
 * @param spansSet whether the step's length is that of the way to the first vertex
 * @param length its length in the metric
 * @param reach how far steps may go, in the user's variables
 */
record FirstStep(Metric metric, boolean isCompact, boolean spansSet, double length, Reach reach) {
  /** A vertex is too far if it is this many times farther than the problem's size. */
  private static final double FAR = 1e4;

  static FirstStep of(Solve solve, InitialCut initial, MetricChoice metrics) {
    Minorant cut = initial.first().cut();
    Metric metric =
        metrics.estimate(
            Metric.EUCLIDEAN,
            List.of(new Evidence(List.of(cut.slope()), 1)),
            cut.anchor(),
            cut.value(),
            false);
    ConvexFunction objective = solve.model().objective();
    boolean isCompact = initial.vertex().filter(vertex -> !isFar(solve, cut, vertex)).isPresent();
    boolean spansSet =
        isCompact
            && (metric.isEuclidean()
                || solve.constraints().region().isPolyhedral()
                || objective.kind() == ConvexFunction.Kind.AFFINE);
    double length = 0;
    if (spansSet) {
      length = metric.length(Vectors.difference(initial.vertex().orElseThrow(), cut.anchor()));
    } else if (!objective.isOpaque()) {
      // The catalogue's losses vanish at a perfect fit. A user's function may have any offset.
      length = Math.abs(cut.value()) / metric.slopeNorm(cut.slope());
    }
    double[] image = Vectors.unitScaled(metric.ofSlope(cut.slope()));
    double inX =
        Vectors.norm(metric.moved(new double[image.length], image, j -> false))
            / Vectors.norm(image);
    double size = 1 + Vectors.norm(cut.anchor());
    length = length > 0 ? length : size / inX;
    return new FirstStep(
        metric,
        isCompact,
        spansSet,
        length,
        isCompact
            ? Reach.unlimited()
            : Reach.after(Metric.EUCLIDEAN, Math.max(length * inX, size)));
  }

  /** A side that stands for "no limit" says nothing of where the solution lies. */
  private static boolean isFar(Solve solve, Minorant cut, double[] vertex) {
    ConvexFunction objective = solve.model().objective();
    FeasibleRegion region = solve.constraints().region();
    if (objective.kind() == ConvexFunction.Kind.AFFINE && !region.hasSideConstraints()) {
      return false;
    }
    boolean distant =
        Vectors.distance(vertex, cut.anchor()) > FAR * (1 + Vectors.norm(cut.anchor()));
    boolean deep = cut.value() - cut.at(vertex) > FAR * Math.abs(cut.value());
    return (objective.isOpaque() || cut.value() == 0)
        ? distant
        : deep && (distant || region.isPolyhedral());
  }
}
