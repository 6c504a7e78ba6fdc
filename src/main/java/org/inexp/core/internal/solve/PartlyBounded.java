package org.inexp.core.internal.solve;

import org.inexp.core.LinearOracle;

/** A product that may have no LO oracle as a whole, although some of its blocks have one. */
public interface PartlyBounded {
  /** Returns an oracle that answers for those blocks, and with NaN for the other variables. */
  LinearOracle partialOracle();
}
