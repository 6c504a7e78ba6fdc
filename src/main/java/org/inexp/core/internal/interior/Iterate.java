package org.inexp.core.internal.interior;

import org.inexp.core.internal.Vectors;

/** The method's variables. Their arrays change in place. */
record Iterate(double[] x, double[] y, Sides sides) {
  void move(Direction direction) {
    Vectors.addTo(x, direction.primalStep(), direction.dx);
    Vectors.addTo(y, direction.dualStep(), direction.dy);
    sides.move(direction);
  }
}
