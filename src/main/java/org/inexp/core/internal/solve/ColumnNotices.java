package org.inexp.core.internal.solve;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.scaling.Decorrelation;

/** Tells the user, once in a solve, of columns that depend on each other or nearly do. */
public final class ColumnNotices {
  private final Solve solve;
  private boolean hasToldOfDependence;
  private boolean hasAskedForDigits;

  ColumnNotices(Solve solve) {
    this.solve = solve;
  }

  public void tellOf(Decorrelation found) {
    if (solve
        .model()
        .objective()
        .designs()
        .noneMatch(design -> design.kind() == Design.Kind.DATA)) {
      return;
    }
    if (!hasToldOfDependence
        && !found.dependent().isEmpty()
        && solve.constraints().region().isPolyhedral()) {
      hasToldOfDependence = true;
      dependence(found.dependent().values()).ifPresent(solve::notice);
    }
    if (!hasAskedForDigits && found.metric().isNarrow()) {
      hasAskedForDigits = true;
      solve.notice(
          "Some columns are nearly dependent, as a timestamp is beside an intercept. Use x with all its digits, as the JSON result has them.");
    }
  }

  /** Words the notice for directions that the data ignore, unless rows of the set see them all. */
  private Optional<String> dependence(Collection<double[]> ignored) {
    FeasibleRegion region = solve.constraints().region();
    List<double[]> free =
        ignored.stream().filter(v -> Vectors.isZero(region.a().rowTerms(v))).toList();
    int[] variables =
        IntStream.range(0, solve.model().dimension())
            .filter(j -> free.stream().anyMatch(v -> v[j] != 0))
            .toArray();
    if (variables.length == 0) {
      return Optional.empty();
    }
    Bounds sides = region.sides();
    boolean bounded =
        Arrays.stream(variables)
            .anyMatch(j -> Double.isFinite(sides.lower()[j]) || Double.isFinite(sides.upper()[j]));
    String names = Show.list(Arrays.stream(variables).mapToObj(solve.problem()::label).toList());
    String unless = bounded ? ", unless the bounds settle it" : "";
    return Optional.of(
        variables.length == 1
            ? "The column of "
                + names
                + " is all zero, so its coefficient is not unique"
                + unless
                + "."
            : "The coefficients of "
                + names
                + " are not unique"
                + unless
                + ": their columns are zero, repeated or otherwise linearly dependent. Other values fit equally well.");
  }
}
