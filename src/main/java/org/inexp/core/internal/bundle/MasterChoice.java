package org.inexp.core.internal.bundle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.inexp.core.Options.ProjectionKind;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.projection.InexactProjection;
import org.inexp.core.internal.qp.Capacity;
import org.inexp.core.internal.qp.HullQp;
import org.inexp.core.internal.solve.InitialCut;
import org.inexp.core.internal.solve.Solve;

/** Chooses the master problem and its metric: at the start, as cuts come in, and after a stall. */
final class MasterChoice {
  /** A hull is given this many iterations before its metric is in doubt. */
  private static final int FIRST_REVIEW_OF_HULL = 8;

  /** A hull that zooms in allows steps of so many times the gap, and of this share of x. */
  private static final double ZOOM = 100;

  private static final double CLOSEST_ZOOM = 1e-10;

  private final Solve solve;
  private final Capacity capacity;
  private final InitialCut initial;
  private final FeasibleRegion region;
  private final MetricChoice metrics;
  private final boolean isAuto;
  private final boolean stepsByQp;
  private final FirstStep firstStep;
  private final boolean startsOverHull;

  /** What is left to try after a stall. */
  private final Deque<Function<Bundle, Optional<MasterProblem>>> remedies = new ArrayDeque<>();

  private int nextReview = 1;

  MasterChoice(
      Solve solve,
      Capacity capacity,
      InitialCut initial,
      MetricChoice metrics,
      FirstStep firstStep) {
    this.solve = solve;
    this.capacity = capacity;
    this.initial = initial;
    region = solve.constraints().region();
    this.metrics = metrics;
    this.firstStep = firstStep;
    isAuto = solve.options().projection() == ProjectionKind.AUTO;
    stepsByQp = InitialCut.stepsByQp(solve);
    startsOverHull = needsHull() || (prefersHull() && firstStep.metric().isEuclidean());
    listRemedies();
  }

  private boolean needsHull() {
    if (solve.options().projection() == ProjectionKind.FRANK_WOLFE) {
      solve.notice(
          "The bundle method always keeps its vertices. Plain Frank-Wolfe needs the subgradient method.");
    }
    if (initial.vertex().isEmpty()) {
      return false;
    }
    if (!isAuto && !stepsByQp) {
      return !InexactProjection.isExact(solve);
    }
    if (region.isPolyhedral()) {
      return region.setRows() > 0;
    }
    return !solve.set().hasCheapProjection()
        || region.hasSideRows()
        || HullQp.isSparse(initial.vertex().get());
  }

  /**
   * Vertices with few nonzeros, as on a simplex, cost next to nothing and describe a face exactly,
   * so they beat even a cheap projection.
   */
  private boolean prefersHull() {
    return isAuto && firstStep.isCompact() && HullQp.isSparse(initial.vertex().orElseThrow());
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

  MasterProblem first() {
    Metric metric = firstStep.metric();
    if (!startsOverHull) {
      return ProjectionMaster.of(solve, initial.point(), metric, capacity, !firstStep.isCompact());
    }
    Reach within =
        firstStep.spansSet() ? Reach.unlimited() : Reach.after(metric, firstStep.length());
    double[] vertex = within.within(initial.point(), initial.vertex().orElseThrow());
    return over(
        new HullQp(initial.point(), vertex, solve.objective().grouping().size(), capacity, metric),
        within);
  }

  private MasterProblem over(HullQp hull, Reach within) {
    OracleMaster byVertices = new OracleMaster(solve, hull, capacity, within);
    return stepsByQp && hull.metric().isDiagonal()
        ? new InteriorMaster(solve, byVertices)
        : byVertices;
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

  Optional<MasterProblem> reviewed(Bundle bundle, boolean insistent) {
    Metric better =
        metrics.estimate(
            bundle.metric(), bundle.evidence(), bundle.center(), bundle.value(), insistent);
    if (better.equals(bundle.metric())) {
      return Optional.empty();
    }
    return bundle.isOverHull() && (stepsByQp || !(region.isPolyhedral() && hasOuter()))
        ? hull(bundle, better)
        : Optional.of(outer(bundle, better));
  }

  private boolean hasOuter() {
    return isAuto
        && (solve.set().hasProjection()
            || region.knowledge().contains(FeasibleRegion.Knowledge.INEQUALITIES));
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
        Reach.after(metric, Math.max(ZOOM * step, CLOSEST_ZOOM * metric.length(bundle.center()))));
  }

  private Optional<MasterProblem> hull(Bundle bundle, Metric metric, Reach within) {
    if (!solve.set().hasOracle() || !(isAuto || startsOverHull)) {
      return Optional.empty();
    }
    return Optional.of(
        over(
            new HullQp(
                bundle.center(),
                bundle.center(),
                solve.objective().grouping().size(),
                capacity,
                metric),
            within));
  }
}
