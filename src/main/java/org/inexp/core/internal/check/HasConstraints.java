package org.inexp.core.internal.check;

import java.util.List;
import org.inexp.core.Objective;

/** A set made from a user's smooth inequalities, which lets the check reach them. */
public interface HasConstraints {
  /**
   * One inequality g(x) ≤ 0.
   *
   * @param index its place in the user's list, from 0
   * @param function g, with its gradient as the subgradient
   * @param lower with upper, the box in which g may be called
   */
  record Constraint(int index, Objective function, double[] lower, double[] upper) {}

  List<Constraint> constraints();
}
