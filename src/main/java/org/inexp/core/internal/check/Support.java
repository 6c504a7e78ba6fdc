package org.inexp.core.internal.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inexp.core.Subgradient;

/** A value, and the ε-subgradients that were given with it. */
record Support(Observation at, List<Subgradient> slopes) {
  /** Returns the one whose cut lies nearest to the value. */
  double[] nearest() {
    return Collections.min(slopes, Comparator.comparingDouble(Subgradient::epsilon)).vector();
  }
}
