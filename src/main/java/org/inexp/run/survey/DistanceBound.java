package org.inexp.run.survey;

import java.util.Optional;
import org.inexp.core.ConvexSet;
import org.inexp.core.LinearOracle;
import org.inexp.core.ProblemException;
import org.inexp.core.Vertex;
import org.inexp.core.internal.Vectors;

/** Bounds ‖x₀ − x*‖, the constant that the paper's complexity bounds need. */
public final class DistanceBound {
  private DistanceBound() {}

  public static double toSolution(double[] start, double[] solution) {
    return solution.length == start.length ? Vectors.distance(start, solution) : Double.NaN;
  }

  /**
   * Returns the distance from the start to the farthest corner of the set's bounding box, which
   * takes 2n LO calls; NaN if the set has no such box or the calls would take too long.
   */
  public static double within(ConvexSet set, double[] start, double seconds) {
    try {
      Optional<LinearOracle> oracle = set.linearOracle();
      return oracle.isEmpty() ? Double.NaN : farthestCorner(oracle.get(), start, seconds);
    } catch (ProblemException unbounded) {
      return Double.NaN;
    }
  }

  private static double farthestCorner(LinearOracle oracle, double[] start, double seconds) {
    long began = System.nanoTime();
    double[] reach = new double[start.length];
    for (int i = 0; i < start.length; i++) {
      // Give up as soon as the pace so far shows that the time will not do.
      double spent = (System.nanoTime() - began) / 1e9;
      if (spent > seconds / 10 && spent * start.length > seconds * i) {
        return Double.NaN;
      }
      for (int side = -1; side <= 1; side += 2) {
        double[] direction = new double[start.length];
        direction[i] = side;
        Vertex extreme = oracle.minimize(direction);
        if (extreme.point().length != start.length) {
          return Double.NaN;
        }
        reach[i] = Math.max(reach[i], side * (start[i] - extreme.point()[i]) + extreme.error());
      }
    }
    double distance = Vectors.norm(reach);
    return Double.isFinite(distance) ? distance : Double.NaN;
  }
}
