package org.inexp.core.internal.interior;

import org.inexp.core.internal.Vectors;

/** A Newton direction, and how far the primal and the dual variables can go along it. */
record Direction(double[] dx, double[] dy, Sides.Change change, double primalStep, double dualStep) {
  double step() {
    return Math.min(primalStep, dualStep);
  }

  boolean isFinite() {
    return Double.isFinite(Vectors.sum(dx) + Vectors.sum(dy));
  }
}
