package org.inexp.core.internal.solve;

/** An objective whose proximal step costs no more than its value. */
public interface Proximal {
  /** Returns the cut, with slope s, that touches f where f(y) + ‖y − w‖²/2t is least: at w − ts. */
  Minorant proximalCut(double[] w, double t);
}
