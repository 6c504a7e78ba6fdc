package org.inexp.core.internal.bundle;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.Show;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.FeasibleRegion;
import org.inexp.core.internal.solve.Solve;

/** Tells the user which coefficients the data leave open. */
final class DependenceNotice {
  private DependenceNotice() {}

  /** Words the notice for directions that the data ignore, unless rows of the set see them all. */
  static Optional<String> of(Solve solve, Collection<double[]> ignored) {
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
