package org.inexp.core.internal.solve;

import java.util.List;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.model.Minorant;

/**
 * What one f call taught, checked and as for a minimisation.
 *
 * @param value f(x), at the safe end of its error
 * @param error how far below that the value was found, where a subproblem was solved roughly
 * @param rounding the value's rounding if that exceeds the tolerance, and else 0
 * @param cut the cut of the subgradient
 * @param parts the same for each group of terms
 */
public record TrialPoint(
    double value,
    double error,
    double rounding,
    Subgradient subgradient,
    Minorant cut,
    List<Part> parts) {
  /**
   * What it taught of one group.
   *
   * @param extraCuts the cuts of further pieces, if they were asked for and are known
   */
  public record Part(double value, Minorant cut, List<Minorant> extraCuts) {}
}
