package org.inexp.core.internal.solve;

import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;

/**
 * Proves lower bounds. Any mean of cuts lies below f, so its least value on the set, which is one
 * LO call, lies below f*. The oracle's own error and an allowance for rounding are taken off.
 */
public final class Proof {

  private final CheckedSet set;
  private final CheckedObjective objective;
  private final Standing standing;
  private final Contradictions contradictions;

  Proof(
      CheckedSet set,
      CheckedObjective objective,
      Standing standing,
      Contradictions contradictions) {
    this.set = set;
    this.objective = objective;
    this.standing = standing;
    this.contradictions = contradictions;
  }

  /** Offers the bound that a minorant gives, and returns the point where it is least. */
  public double[] tighten(Minorant minorant) {
    Vertex lowest = set.minimize(minorant.slope());
    double bound = minorant.surelyAt(lowest.point()) - lowest.error();
    double size = minorant.sizeAt(lowest.point());
    contradictions.checkBound(
        bound, size + Vectors.absoluteDot(minorant.slope(), lowest.point()), standing.value());
    standing.offerBound(bound);
    return lowest.point();
  }

  /**
   * Tests a proof that rests on next to no evidence. With a wrong sign in one oracle, the worst
   * vertex looks optimal at once, and nothing has had the chance to contradict it. The opposite
   * vertex does.
   */
  void crossExamine(double[] slope) {
    set.explore(Vectors.scaled(-1, slope))
        .ifPresent(opposite -> objective.evaluate(opposite.point(), 0));
  }
}
