package org.inexp.core.internal.feasibility;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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

  private final Set<Statement> ignored = Collections.newSetFromMap(new IdentityHashMap<>());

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
    double[] excesses = counted(x);
    int[] ranking =
        Selection.indicesOfLargest(excesses.length, i -> excesses[i], 1 + query.extraCuts());
    List<Minorant> cuts =
        cuts(
            x,
            Arrays.stream(ranking).filter(i -> excesses[i] > Double.NEGATIVE_INFINITY).toArray());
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

  /** Counts only these constraints from now on. */
  void keepOnly(List<Statement> kept, List<Statement> all) {
    ignored.clear();
    ignored.addAll(all);
    kept.forEach(ignored::remove);
  }

  private double[] counted(double[] x) {
    double[] excesses = excesses(x);
    Arrays.setAll(
        excesses, i -> ignored.contains(statement(i)) ? Double.NEGATIVE_INFINITY : excesses[i]);
    return excesses;
  }

  /** Returns those that hold the violation up, where it is least. */
  List<Statement> worst(double[] x) {
    double[] excesses = counted(x);
    double largest = Arrays.stream(excesses).max().orElseThrow();
    return IntStream.range(0, excesses.length)
        .filter(i -> excesses[i] >= largest - (1 - TIED) * Math.abs(largest))
        .mapToObj(this::statement)
        .distinct()
        .toList();
  }
}
