package org.inexp.core.internal.solve;

/** A set that is the box between two sides, whose entries may be infinite. */
public interface Sides {
  double[] lower();

  double[] upper();
}
