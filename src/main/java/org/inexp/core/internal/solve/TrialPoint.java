package org.inexp.core.internal.solve;

import java.util.List;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.model.Minorant;

/**
 * What one f call taught, checked and as for a minimisation.
 *
 * @param rounding the value's rounding if that exceeds the tolerance, and else 0
 * @param cut the cut of the subgradient
 * @param extraCuts the cuts of further pieces, if they were asked for and are known
 */
public record TrialPoint(
    double value,
    double rounding,
    Subgradient subgradient,
    Minorant cut,
    List<Minorant> extraCuts) {}
