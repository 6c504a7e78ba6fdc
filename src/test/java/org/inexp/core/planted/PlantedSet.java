package org.inexp.core.planted;

import java.util.function.Predicate;
import org.inexp.core.ConvexSet;

/**
 * A set, with a point of it that minimises ⟨slope, x⟩ there.
 *
 * @param units the size of each variable
 * @param holds the set's definition, written without the code under test
 * @param hasRows whether rows may be so nearly parallel that their rounding lets a point go far
 * @param hasRays whether an LO call may truly have no answer
 */
record PlantedSet(
    ConvexSet set,
    double[] solution,
    double[] slope,
    double[] units,
    Predicate<double[]> holds,
    boolean hasRows,
    boolean hasRays) {
  PlantedSet(
      ConvexSet set, double[] solution, double[] slope, double[] units, Predicate<double[]> holds) {
    this(set, solution, slope, units, holds, false, false);
  }
}
