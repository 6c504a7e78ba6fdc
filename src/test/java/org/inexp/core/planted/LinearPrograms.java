package org.inexp.core.planted;

import java.util.Arrays;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Writes arrays into a model for ojAlgo, the independent solver. */
final class LinearPrograms {
  private LinearPrograms() {}

  static Variable[] variables(ExpressionsBasedModel model, double[] lower, double[] upper) {
    Variable[] x = new Variable[lower.length];
    Arrays.setAll(x, j -> model.addVariable().lower(side(lower[j])).upper(side(upper[j])));
    return x;
  }

  static Expression row(ExpressionsBasedModel model, Variable[] x, double[] entries) {
    Expression row = model.addExpression();
    for (int j = 0; j < x.length; j++) {
      row.set(x[j], entries[j]);
    }
    return row;
  }

  /** Returns a limit as ojAlgo takes it: null for none. */
  static Double side(double limit) {
    return Double.isFinite(limit) ? Double.valueOf(limit) : null;
  }
}
