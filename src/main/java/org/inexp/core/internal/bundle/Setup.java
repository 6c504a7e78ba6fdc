package org.inexp.core.internal.bundle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Solve;

/** Chooses the master problem and its metric: at the start, as cuts come in, and after a stall. */
final class Setup {
  /**
   * A vertex is too far for the first step if it is this many times farther than the problem's
   * size.
   */
  private static final double FAR = 1e4;

  /** A hull is given this many iterations before its metric is in doubt. */
  private static final int FIRST_REVIEW_OF_HULL = 8;

  private static final double ZOOM = 100;
  private final Solve solve;
  private final Capacity capacity;
  private final InitialCut initial;
  private final FeasibleRegion conditions;
  private final MetricChoice metrics;
  private final boolean isAuto;
  private final boolean isCompact;
  private final Metric firstMetric;
  private final Reach reach;
  private final boolean startsOverHull;
  private final double firstLength;

  /** What is left to try after a stall. */
  private final Deque<Function<Bundle, Optional<MasterProblem>>> remedies = new ArrayDeque<>();

  private int nextReview = 1;

  Setup(Solve solve, Capacity capacity, InitialCut initial) {
    this.solve = solve;
    this.capacity = capacity;
    this.initial = initial;
    conditions = solve.constraints().conditions();
    metrics = new MetricChoice(solve);
    isAuto = solve.options().projection() == ProjectionKind.AUTO;
    isCompact = initial.vertex().filter(vertex -> !isFar(vertex)).isPresent();
    boolean needsHull = needsHull();
    Minorant cut = initial.first().cut();
    firstMetric =
        metrics.estimate(
            Metric.EUCLIDEAN,
            List.of(new Evidence(List.of(cut.slope()), 1)),
            cut.anchor(),
            cut.value(),
            false);
    startsOverHull = needsHull || (prefersHull() && firstMetric.isEuclidean());
    double[] direction =
        firstMetric.moved(
            new double[cut.slope().length],
            Vectors.unitScaled(firstMetric.ofSlope(cut.slope())),
            j -> false);
    double lengthInX = Vectors.norm(direction) / firstMetric.length(direction);
    firstLength = firstLength(lengthInX);
    reach =
        isCompact
            ? Reach.unlimited()
            : Reach.after(
                Metric.EUCLIDEAN,
                Math.max(firstLength * lengthInX, 1 + Vectors.norm(cut.anchor())));
    listRemedies();
  }

  /** A side that stands for "no limit" says nothing of where the solution lies. */
  private boolean isFar(double[] vertex) {
    Minorant cut = initial.first().cut();
    ConvexFunction objective = solve.model().objective();
    boolean distant =
        Vectors.distance(vertex, cut.anchor()) > FAR * (1 + Vectors.norm(cut.anchor()));
    boolean deep = cut.value() - cut.at(vertex) > FAR * Math.abs(cut.value());
    if (objective.kind() == ConvexFunction.Kind.AFFINE && !conditions.hasSideConstraints()) {
      return false;
    }
    return objective.isOpaque() || cut.value() == 0
        ? distant
        : deep && (distant || conditions.isPolyhedral());
  }

  /** Returns the first step's length in the metric, where a unit of that is so long in x. */
  private double firstLength(double lengthInX) {
    Minorant cut = initial.first().cut();
    double toVertex =
        jumps()
            ? firstMetric.length(Vectors.difference(initial.vertex().orElseThrow(), cut.anchor()))
            : 0;
    // The catalogue's losses vanish at a perfect fit. A user's function may have any offset.
    double toZero =
        solve.model().objective().isOpaque()
            ? 0
            : Math.abs(cut.value()) / firstMetric.slopeNorm(cut.slope());
    return toVertex > 0
        ? toVertex
        : toZero > 0 && !jumps() ? toZero : (1 + Vectors.norm(cut.anchor())) / lengthInX;
  }

  private boolean needsHull() {
    if (solve.options().projection() == ProjectionKind.FRANK_WOLFE) {
      solve.notice(
          "The bundle method always keeps its vertices. Plain Frank-Wolfe needs the subgradient method.");
    }
    if (initial.vertex().isEmpty()) {
      return false;
    }
    if (!isAuto) {
      return !InexactProjection.isExact(solve);
    }
    if (conditions.isPolyhedral()) {
      return conditions.setRows() > 0;
    }
    return !solve.set().hasCheapProjection()
        || conditions.hasSideRows()
        || HullQp.isSparse(initial.vertex().get());
  }

  /**
   * Vertices with few nonzeros, as on a simplex, cost next to nothing and describe a face exactly,
   * so they beat even a cheap projection.
   */
  private boolean prefersHull() {
    return isAuto && isCompact && HullQp.isSparse(initial.vertex().orElseThrow());
  }

  private void listRemedies() {
    if (startsOverHull) {
      remedies.add(bundle -> zoomed(bundle, bundle.metric()));
      remedies.add(bundle -> hull(bundle, metrics.ofWidths()));
      remedies.add(bundle -> zoomed(bundle, metrics.ofWidths()));
    }
    remedies.add(bundle -> reviewed(bundle, true));
    remedies.add(bundle -> outerIfAny(bundle, metrics.ofActiveRows(bundle)));
    remedies.add(bundle -> outerIfAny(bundle, Metric.EUCLIDEAN));
    remedies.add(bundle -> outerIfAny(bundle, metrics.balanced()));
    remedies.add(bundle -> zoomed(bundle, metrics.ofActiveRows(bundle)));
    if (!startsOverHull) {
      remedies.add(bundle -> hull(bundle, metrics.balanced()));
    }
  }

  MetricChoice metrics() {
    return metrics;
  }

  Reach reach() {
    return reach;
  }

  /** Tells whether the set is compact, and not much wider than the problem. */
  boolean isCompact() {
    return isCompact;
  }

  ProximityControl firstProximity() {
    return new ProximityControl(
        firstLength, firstLength / firstMetric.slopeNorm(initial.first().cut().slope()));
  }

  MasterProblem first() {
    if (!startsOverHull) {
      return ProjectionMaster.of(solve, initial.point(), firstMetric, capacity, !isCompact);
    }
    Reach within = jumps() ? Reach.unlimited() : Reach.after(firstMetric, firstLength);
    double[] vertex = within.within(initial.point(), initial.vertex().orElseThrow());
    return new OracleMaster(
        solve,
        new HullQp(initial.point(), vertex, Bundle.GROUPS, capacity, firstMetric),
        capacity,
        within);
  }

  private boolean jumps() {
    return isCompact
        && (firstMetric.isEuclidean()
            || conditions.isPolyhedral()
            || solve.model().objective().kind() == ConvexFunction.Kind.AFFINE);
  }

  /** Returns the master problem that needs no LO oracle. */
  MasterProblem outer(Bundle bundle, Metric metric) {
    return ProjectionMaster.of(solve, bundle.center(), metric, capacity, true);
  }

  /** Returns a master problem in a better metric, each time that the iterations have doubled. */
  Optional<MasterProblem> review(Bundle bundle, int k) {
    if (k < nextReview
        || (bundle.isOverHull() && bundle.metric().isEuclidean() && k < FIRST_REVIEW_OF_HULL)) {
      return Optional.empty();
    }
    nextReview = 2 * k;
    return bundle.metric().isEuclidean() && !metrics.mayReplaceEuclidean(bundle.cuts().size())
        ? Optional.empty()
        : reviewed(bundle, false);
  }

  private Optional<MasterProblem> reviewed(Bundle bundle, boolean insistent) {
    Metric better =
        metrics.estimate(
            bundle.metric(), bundle.evidence(), bundle.center(), bundle.value(), insistent);
    if (better.equals(bundle.metric())) {
      return Optional.empty();
    }
    return bundle.isOverHull() && !(conditions.isPolyhedral() && hasOuter())
        ? hull(bundle, better)
        : Optional.of(outer(bundle, better));
  }

  private boolean hasOuter() {
    return isAuto
        && (solve.set().hasProjection()
            || conditions.knowledge().contains(FeasibleRegion.Knowledge.INEQUALITIES));
  }

  boolean hasRemedy() {
    return !remedies.isEmpty();
  }

  /** Returns another master problem to try after a stall, if one is left. */
  Optional<MasterProblem> remedy(Bundle bundle) {
    Optional<MasterProblem> next = Optional.empty();
    while (next.isEmpty() && hasRemedy()) {
      next = remedies.removeFirst().apply(bundle);
    }
    return next;
  }

  private Optional<MasterProblem> outerIfAny(Bundle bundle, Metric metric) {
    return hasOuter() || !startsOverHull ? Optional.of(outer(bundle, metric)) : Optional.empty();
  }

  private Optional<MasterProblem> hull(Bundle bundle, Metric metric) {
    double step =
        Math.max(Math.abs(initial.first().value() - bundle.value()), Math.abs(bundle.value()))
            / slopeNorm(bundle, metric);
    return hull(bundle, metric, Reach.after(metric, step > 0 ? step : Double.POSITIVE_INFINITY));
  }

  private static double slopeNorm(Bundle bundle, Metric metric) {
    return bundle.cuts().stream()
        .filter(cut -> cut.weight() > 0)
        .mapToDouble(cut -> cut.weight() * metric.slopeNorm(cut.slope()))
        .sum();
  }

  /** The hull of vertices that are drawn in resolves steps that are tiny beside the set. */
  private Optional<MasterProblem> zoomed(Bundle bundle, Metric metric) {
    double slope = slopeNorm(bundle, metric);
    double step =
        Math.max(
                Math.min(solve.bracket().gap(), Math.abs(bundle.value())),
                solve.bracket().tolerance())
            / slope;
    return hull(
        bundle,
        metric,
        Reach.after(metric, Math.max(ZOOM * step, 1e-10 * metric.length(bundle.center()))));
  }

  private Optional<MasterProblem> hull(Bundle bundle, Metric metric, Reach within) {
    if (!solve.set().hasOracle() || !(isAuto || startsOverHull)) {
      return Optional.empty();
    }
    return Optional.of(
        new OracleMaster(
            solve,
            new HullQp(bundle.center(), bundle.center(), Bundle.GROUPS, capacity, metric),
            capacity,
            within));
  }
}
