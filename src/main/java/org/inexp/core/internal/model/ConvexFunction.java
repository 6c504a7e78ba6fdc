package org.inexp.core.internal.model;

import java.util.stream.Stream;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;

/** An objective, with all that is known of its structure. Under a negative weight it is concave. */
public sealed interface ConvexFunction extends Objective
    permits Composite, BlackBox, Term, WeightedSum, Maximum {
  /** What a function offers. The terms of a sum are evaluated in this order. */
  enum Kind {
    AFFINE,
    /** Its proximal step costs no more than its value. */
    PROXIMAL,
    GENERAL,
    /** It is a maximum of pieces, and gives extra cuts. */
    PIECEWISE
  }

  static ConvexFunction of(Objective objective) {
    return objective instanceof ConvexFunction known ? known : new BlackBox(objective);
  }

  default Kind kind() {
    return Kind.GENERAL;
  }

  /** Tells whether it calls a user's function, which is asked for no more than is needed. */
  boolean isOpaque();

  Answer answer(double[] x, Query query);

  /**
   * Returns the cut, with slope s, that touches f where f(y) + ‖y − w‖²/2t is least: at w − ts. The
   * cut at w is that for an affine function, and only a guess for any that does not override this.
   */
  default Minorant proximalCut(double[] w, double t) {
    return answer(w, Query.of(0)).cut(w);
  }

  /** Returns the terms of weight·f, none of which is a sum. */
  default Stream<Term> terms(double weight) {
    return Stream.of(new Term(weight, this));
  }

  @Override
  default double value(double[] x) {
    return answer(x, Query.of(0)).value();
  }

  @Override
  default Subgradient subgradient(double[] x, double epsilon) {
    return answer(x, Query.of(epsilon)).subgradient();
  }

  @Override
  default Evaluation evaluate(double[] x, double epsilon) {
    Answer answer = answer(x, Query.of(epsilon));
    return new Evaluation(answer.value(), answer.subgradient());
  }
}
