package org.inexp.core.internal.lp;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.interior.Finish;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.jspecify.annotations.Nullable;

/** Linear programs by the interior-point method. Safe to share between threads. */
final class InteriorMethod implements LpMethod {
  /** So many answers are tried, one after each step. */
  static final int ATTEMPTS = 5;

  /** They begin once the method's own gap is this share of the cost's terms. */
  private static final double NEARLY = 1e-9;

  /** Those count as at least this, since all of them may vanish. Costs and sides are near 1. */
  private static final double LEAST_TERMS = 1e-3;

  private final ScaledPolytope polytope;
  private final Lazy<PolytopeForm> form;
  private final Lazy<Double> seconds = new Lazy<>(this::estimate);

  /** The ordering serves every cost, but one thread at a time. Its factor yields to other needs. */
  private final AtomicReference<@Nullable SoftReference<InteriorPlan>> idle =
      new AtomicReference<>();

  InteriorMethod(ScaledPolytope polytope) {
    this.polytope = polytope;
    form = new Lazy<>(() -> new PolytopeForm(polytope));
  }

  /** Tells whether a factor fits, and a solve takes less than this on a nominal machine. */
  boolean beats(double rival) {
    return InteriorPlan.leastSeconds(form.get().conditions()) < rival && seconds.get() < rival;
  }

  private double estimate() {
    return withPlan(plan -> Optional.of(plan.seconds())).orElse(Double.POSITIVE_INFINITY);
  }

  private <T> Optional<T> withPlan(Function<InteriorPlan, Optional<T>> work) {
    SoftReference<InteriorPlan> kept = idle.getAndSet(null);
    InteriorPlan plan = kept == null ? null : kept.get();
    plan = plan == null ? InteriorPlan.of(form.get().conditions()).orElse(null) : plan;
    if (plan == null) {
      return Optional.empty();
    }
    Optional<T> result = work.apply(plan);
    idle.set(new SoftReference<>(plan));
    return result;
  }

  private InteriorPoint start(InteriorPlan plan) {
    return plan.start(polytope.bounds().clamp(new double[polytope.a().columns()]));
  }

  /** Stops at the first iterate that can be corrected. */
  @Override
  public Optional<CheckedPoint> point() {
    return withPlan(plan -> point(start(plan)));
  }

  private Optional<CheckedPoint> point(InteriorPoint method) {
    int attempts = 0;
    do {
      if (method.isFeasible()) {
        // Only a snapped point has the exact zeros that a polytope with no interior may need.
        CheckedPoint point = form.get().checked(method.finish().point(++attempts % ATTEMPTS == 0));
        if (point.isFeasible()) {
          return Optional.of(point);
        }
      }
    } while (attempts < 2 * ATTEMPTS && method.step());
    return Optional.empty();
  }

  @Override
  public Optional<CheckedSolution> minimize(double[] cost) {
    return withPlan(plan -> minimize(start(plan.reusedFor(form.get().linear(cost))), cost));
  }

  private Optional<CheckedSolution> minimize(InteriorPoint method, double[] cost) {
    Optional<CheckedSolution> best = Optional.empty();
    int attempts = 0;
    for (boolean advancing = true; ; advancing = method.step()) {
      double terms = Math.max(LEAST_TERMS, Vectors.absoluteDot(cost, method.point()));
      if (method.isWithin((advancing ? NEARLY : 1) * terms)) {
        attempts++;
        best = CheckedSolution.better(best, Optional.of(answer(method.finish(), cost, true)));
        boolean isLast = attempts == ATTEMPTS || !advancing;
        if (isLast && !best.orElseThrow().isAccurate()) {
          best = CheckedSolution.better(best, Optional.of(answer(method.finish(), cost, false)));
        }
        if (isLast || best.orElseThrow().isAccurate()) {
          return best;
        }
      } else if (!advancing) {
        return best;
      }
    }
  }

  private CheckedSolution answer(Finish finish, double[] cost, boolean snap) {
    CheckedSolution found =
        new CheckedSolution(
            polytope,
            cost,
            form.get().checked(finish.point(snap)),
            form.get().multipliers(finish, snap));
    return snap ? found.polished(1) : found;
  }

  @Override
  public LpMethod over(ScaledPolytope other) {
    return new InteriorMethod(other);
  }
}
