package org.inexp.core.internal.model;

import org.inexp.core.internal.linalg.CompensatedSums;

/** An affine function below f, or else a {@link SideCut}, in whatever form it is kept. */
public interface Cut {
  double at(double[] z);

  /** Returns the slope, in an array that must not be changed. */
  double[] slope();

  /** Returns the sum of the absolute values of the terms in the value at z. */
  double magnitudeAt(double[] z);

  /** Adds a multiple of the slope, losing no digit to cancellation. */
  void addSlopeTo(CompensatedSums target, double factor);

  /** Returns the group of terms that it lies below, counted from 0, where each has its own cuts. */
  default int group() {
    return 0;
  }

  default Primal primal() {
    return Primal.NONE;
  }
}
