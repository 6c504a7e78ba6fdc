package org.inexp.core.internal.solve;

import org.inexp.core.Evaluation;
import org.inexp.core.Objective;

/**
 * An objective that knows how far rounding may have moved its value. That is much more than the
 * value's last digits where large terms cancel.
 */
public interface Measurable {
  /**
   * An evaluation.
   *
   * @param termSize the size of the terms that may have cancelled in the value
   */
  record Measured(Evaluation evaluation, double termSize) {}

  Measured measure(double[] x, double epsilon);

  /** Evaluates any objective. One that says nothing of its rounding is taken at its word. */
  static Measured measure(Objective f, double[] x, double epsilon) {
    return f instanceof Measurable own
        ? own.measure(x, epsilon)
        : new Measured(f.evaluate(x, epsilon), 0);
  }
}
