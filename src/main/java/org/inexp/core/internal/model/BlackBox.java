package org.inexp.core.internal.model;

import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;

/** A user's function, known by its values and ε-subgradients alone. */
public record BlackBox(Objective f) implements ConvexFunction {
  @Override
  public boolean isOpaque() {
    return true;
  }

  @Override
  public double value(double[] x) {
    return f.value(x);
  }

  @Override
  public Answer answer(double[] x, Query query) {
    Estimate known = query.known();
    Evaluation own =
        known == null
            ? f.evaluate(x, query.epsilon())
            : new Evaluation(known.value(), f.subgradient(x, query.epsilon()));
    return new Answer(own.value(), own.subgradient(), 0, List.of());
  }
}
