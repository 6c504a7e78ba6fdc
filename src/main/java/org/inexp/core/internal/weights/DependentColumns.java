package org.inexp.core.internal.weights;

import java.util.List;
import java.util.Optional;
import org.inexp.core.internal.Lazy;
import org.inexp.core.internal.interior.InteriorPlan;
import org.inexp.core.internal.interior.InteriorPoint;
import org.inexp.core.internal.linalg.Units;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.scaling.Decorrelation;
import org.inexp.core.internal.scaling.Profile;
import org.inexp.core.internal.solve.Solve;

/**
 * Starts the interior-point method, in other variables where the data's columns (nearly) depend on
 * each other.
 */
final class DependentColumns {
  /** A metric that stretches less than this does not repay a copy of the data. */
  private static final double HARMLESS_STRETCH = 1e3;

  private final Solve solve;
  private final Lazy<Optional<Decorrelation>> analysis = new Lazy<>(this::analyse);
  private boolean areDependent;

  DependentColumns(Solve solve) {
    this.solve = solve;
  }

  InteriorPoint start(InteriorPlan plan, double[] x) {
    InteriorPoint method = plan.start(x);
    Optional<Decorrelation> found = method.hasFlatDirection() ? analysis.get() : Optional.empty();
    return found
        .filter(known -> areDependent || known.metric().stretch() > HARMLESS_STRETCH)
        .map(known -> plan.decorrelated(known.metric(), solve.model().dimension()).start(x))
        .orElse(method);
  }

  /** Tells whether some were found to depend on others, to the last digits of every row. */
  boolean areDependent() {
    return areDependent;
  }

  private Optional<Decorrelation> analyse() {
    int n = solve.model().dimension();
    Profile profile = new Profile(n);
    profile.add(solve.model().objective().designs(), Math.abs(solve.bracket().bestValue()), 1);
    if (profile.designs().stream().noneMatch(design -> design.kind() == Design.Kind.DATA)
        || !Decorrelation.isAffordable(profile.designs(), n)) {
      return Optional.empty();
    }
    double[] sizes = Units.completed(profile.sizes(), List.of(solve.constraints().region().a()));
    Decorrelation found = Decorrelation.of(profile.designs(), sizes, new double[n]);
    solve.columnNotices().tellOf(found);
    areDependent = !found.dependent().isEmpty();
    return Optional.of(found);
  }
}
