package org.inexp.run;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.Condition;
import org.inexp.core.Condition.Kind;

/** Made-up conditions, for the tests of whatever carries or shows them. */
public final class SampleConditions {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Every kind and every form of limit, in no order of price. */
  public static final List<Condition> MIXED =
      List.of(
          new Condition("risk", Kind.CONSTRAINT, 3, -FAR, 5, 0, false),
          new Condition("cap", Kind.CONSTRAINT, Double.NaN, -FAR, FAR, -0.5, true),
          new Condition("return", Kind.CONSTRAINT, 0.25 + 1e-13, 0.25, FAR, 12.5, true),
          new Condition("RANGE", Kind.ROW, 4, 2, 5, 0, false),
          new Condition("=LIM2", Kind.ROW, 7, 7, 7, -40, true),
          new Condition("upper bound of AAPL", Kind.BOUND, 0.1, -FAR, 0.1, -0.5, true));

  private SampleConditions() {}

  /** Returns binding bounds, of which the i-th costs i, and then a cheaper side constraint. */
  public static List<Condition> crowd(int bounds) {
    List<Condition> all = new ArrayList<>();
    for (int i = 1; i <= bounds; i++) {
      all.add(new Condition("lower bound of x" + i, Kind.BOUND, 0, 0, FAR, i, true));
    }
    all.add(new Condition("budget", Kind.CONSTRAINT, 9, -FAR, 9, -0.25, true));
    return all;
  }
}
