package org.inexp.core.internal.feasibility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.Minorant;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.model.Statement;

/** The largest excess of some side constraints over their levels, each in a unit of its own. */
abstract class Violation extends Composite {
  /** A constraint is in the conflict if its excess comes this near the largest. */
  private static final double TIED = 0.999;

  Violation(int dimension) {
    super(dimension);
  }

  /** Returns each one's excess, in its unit. */
  abstract double[] excesses(double[] x);

  /** Returns a cut of each of the chosen ones, or more, in their units. The highest comes first. */
  abstract List<Minorant> cuts(double[] x, int[] chosen);

  abstract Statement statement(int index);

  @Override
  public Kind kind() {
    return Kind.PIECEWISE;
  }

  @Override
  protected Answer at(double[] x, Query query) {
    double[] excesses = excesses(x);
    int[] ranking =
        Selection.indicesOfLargest(excesses.length, i -> excesses[i], 1 + query.extraCuts());
    List<Minorant> cuts = cuts(x, ranking);
    Minorant top = cuts.get(0);
    List<Minorant> extra =
        cuts.stream()
            .skip(1)
            .filter(cut -> cut.value() > query.floor())
            .limit(query.extraCuts())
            .toList();
    return new Answer(
        top.value(),
        Subgradient.exact(top.slope()),
        top.magnitude() - Math.abs(top.value()),
        extra);
  }

  /** Returns those that hold the violation up, where it is least. */
  List<Statement> worst(double[] x) {
    double[] excesses = excesses(x);
    double largest = Arrays.stream(excesses).max().orElseThrow();
    return IntStream.range(0, excesses.length)
        .filter(i -> excesses[i] >= largest - (1 - TIED) * Math.abs(largest))
        .mapToObj(this::statement)
        .distinct()
        .toList();
  }
}
