package org.inexp.core.internal.solve;

import java.util.List;
import org.inexp.core.Subgradient;

/**
 * What one f call taught, checked and as for a minimisation.
 *
 * @param doubt the value's rounding if that exceeds the tolerance, and else 0
 * @param cut the cut of the subgradient
 * @param runnersUp the cuts of further pieces, if they were asked for and are known
 */
public record Sample(
    double value, double doubt, Subgradient subgradient, Minorant cut, List<Minorant> runnersUp) {}
