package org.inexp.plugin;

import org.inexp.core.Estimate;
import org.inexp.core.internal.Numeral;

/** A plugin's {@code objective(x, tolerance)}, which returns a number or {@code {value, error}}. */
final class PluginValue {
  /** Has the bridge leave the second argument out. */
  private static final double NO_TOLERANCE = -1;

  private final PluginFunction function;
  private final boolean exact;
  private boolean takesTolerance;

  /**
   * Creates one.
   *
   * @param takesTolerance whether that is known already; an answer with an error shows it too
   * @param exact whether an error above 0 is a fault
   */
  PluginValue(PluginFunction function, boolean takesTolerance, boolean exact) {
    this.function = function;
    this.takesTolerance = takesTolerance;
    this.exact = exact;
  }

  /** The argument is x, or its shared copy. */
  Estimate estimate(double[] x, Object argument, double tolerance) {
    double[] stated = {Double.NaN};
    double told = takesTolerance ? (exact ? 0 : Math.max(0, tolerance)) : NO_TOLERANCE;
    double value =
        function.returnedFor(x).finite(function.through("estimate", argument, stated, told));
    if (Double.isNaN(stated[0])) {
      return Estimate.exact(value);
    }
    takesTolerance = true;
    if (exact && stated[0] > 0) {
      throw function.fault(
          "returned an error of "
              + Numeral.of(stated[0])
              + ", but it serves as a constraint, whose value must be exact. Solve it fully.");
    }
    return new Estimate(value, stated[0]);
  }
}
