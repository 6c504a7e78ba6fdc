package org.inexp.core.set;

import java.util.ArrayList;
import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.set.Barrier.Certificate;
import org.inexp.core.set.Barrier.Point;

/**
 * A simplex that is proven to hold a region, which turns a certificate's residual into a bound:
 * Σ|zⱼ − xⱼ|/scalesⱼ ≤ diameter for any two of its points. Fixed variables have scale 0.
 *
 * @param landmarks the region's centre, then its points nearest to each facet
 */
record Enclosure(double[] scales, double diameter, List<double[]> landmarks) {
  private static final double ACCURACY = 1e-4;

  /** Minimises each variable, then maximises their scaled sum: one solve for each facet. */
  static Enclosure around(Region region, Point centre) {
    int n = centre.x().length;
    CentralPath path = new CentralPath(region, centre);
    double[] scales = new double[n];
    double[] diagonal = new double[n];
    List<Certificate> lowSides = new ArrayList<>();
    List<Double> lowScales = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (!region.isFixed(j)) {
        double[] axis = new double[n];
        axis[j] = 1;
        Certificate side = roughly(path, axis);
        scales[j] = centre.x()[j] - side.x()[j] + side.gap();
        diagonal[j] = -1 / scales[j];
        lowSides.add(side);
        lowScales.add(scales[j]);
      }
    }
    Certificate top = roughly(path, diagonal);
    List<double[]> landmarks = new ArrayList<>(List.of(centre.x(), top.x()));
    lowSides.forEach(side -> landmarks.add(side.x()));
    Enclosure unit = new Enclosure(scales, 1, landmarks);
    double extent =
        lowSides.size()
            + top.gap()
            + Vectors.dot(diagonal, Vectors.difference(centre.x(), top.x()));
    // Each facet may be out by its residual times the diameter D, so D ≤ 2(extent + leak·D).
    double leak = unit.residualError(top);
    for (int k = 0; k < lowSides.size(); k++) {
      leak += unit.residualError(lowSides.get(k)) / Math.abs(lowScales.get(k));
    }
    if (leak < 0.4 && lowScales.stream().allMatch(scale -> scale > 0)) {
      return new Enclosure(scales, 2 * extent / (1 - 2 * leak), landmarks);
    }
    throw new ProblemException(
        "No linear function could be minimised over the constraints. If their set is unbounded,"
            + " add lower and upper. Otherwise run inexp check: each inequality must be smooth and"
            + " convex, with the right gradient.");
  }

  /** Returns an upper limit on how far cᵀx lies above the least value over the region. */
  double error(Certificate certificate) {
    return certificate.gap() + diameter * residualError(certificate);
  }

  /** Returns the rounding in the error at x: that of the slacks, and that of the residual. */
  double rounding(double[] c, double[] x) {
    return Rounding.LAST_DIGITS
        * (Vectors.absoluteDot(c, x) + diameter * Vectors.absoluteDot(c, scales));
  }

  private double residualError(Certificate certificate) {
    double largest = 0;
    for (int j = 0; j < scales.length; j++) {
      largest = Math.max(largest, Math.abs(certificate.residual()[j] * scales[j]));
    }
    return largest;
  }

  /** With no enclosure yet, the region's size is guessed; that decides only when to stop. */
  private static Certificate roughly(CentralPath path, double[] c) {
    return path.minimize(
        c, ACCURACY / c.length, found -> found.gap() + path.spread(found.residual()));
  }
}
