package org.inexp.core.internal.check;

import java.util.function.Supplier;
import org.inexp.core.Objective;
import org.inexp.core.Sense;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Show;

/**
 * A function under test, the objective or a constraint, whose answers are checked for their form.
 *
 * @param valueName what the user calls the function
 * @param subgradientName what the user calls its subgradient
 */
record Subject(
    Objective function, Sense sense, String valueName, String subgradientName, Findings findings) {
  double value(double[] x) {
    double value = findings.call(valueName, at(x), () -> function.value(x.clone()));
    if (!Double.isFinite(value)) {
      String message = "%s must return a finite number at every point of the set, but returned %s.";
      throw findings.fatal(valueName, Show.format(message, valueName, value), at(x).get());
    }
    return value;
  }

  boolean isDefinedAt(double[] x) {
    return Double.isFinite(findings.call(valueName, at(x), () -> function.value(x.clone())));
  }

  Subgradient subgradient(double[] x, double epsilon) {
    Subgradient answer =
        findings.call(subgradientName, at(x), () -> function.subgradient(x.clone(), epsilon));
    double[] vector = findings.vector(subgradientName, answer.vector(), x.length, at(x));
    if (answer.epsilon() >= 0 && answer.epsilon() <= epsilon * (1 + Tolerances.TERMS)) {
      return new Subgradient(vector, answer.epsilon());
    }
    String message = "%s must report an epsilon between 0 and the %s asked for, but reported %s.";
    throw findings.fatal(
        subgradientName,
        Show.format(message, subgradientName, epsilon, answer.epsilon()),
        at(x).get());
  }

  private static Supplier<String> at(double[] x) {
    return () -> Show.format("At x = %s.", x);
  }
}
