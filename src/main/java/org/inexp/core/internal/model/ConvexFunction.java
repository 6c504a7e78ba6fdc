package org.inexp.core.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.inexp.core.Estimate;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.Subgradient;
import org.inexp.core.Subproblem;
import org.inexp.core.internal.Bounds;
import org.inexp.core.internal.saddle.SaddleBuilder;

/** An objective, with all that is known of its structure. Under a negative weight it is concave. */
public sealed interface ConvexFunction extends Objective
    permits Composite, BlackBox, Decomposed, Term, WeightedSum, Maximum {
  /** What a function offers besides its value and a subgradient. */
  enum Kind {
    AFFINE,
    /** Its proximal step costs no more than its value. */
    PROXIMAL,
    GENERAL,
    /** It is a maximum of pieces, and gives extra cuts. */
    PIECEWISE
  }

  static ConvexFunction of(Objective objective) {
    if (objective instanceof ConvexFunction known) {
      return known;
    }
    return objective instanceof Subproblem subproblem
        ? new Decomposed(subproblem)
        : new BlackBox(objective);
  }

  default Kind kind() {
    return Kind.GENERAL;
  }

  /** Tells whether it calls a user's function, which is asked for no more than is needed. */
  boolean isOpaque();

  /** Tells whether one of those is a {@link Decomposed}. */
  default boolean hasSubproblem() {
    return false;
  }

  Answer answer(double[] x, Query query);

  /** Returns its value alone, with the error of a subproblem that may use this tolerance. */
  default Estimate estimate(double[] x, double tolerance) {
    return Estimate.exact(value(x));
  }

  /**
   * Returns the cut, with slope s, that touches f where f(y) + ‖y − w‖²/2t is least: at w − ts.
   * Only an affine or a proximal function knows it; any other gives its cut at w.
   */
  default Minorant proximalCut(double[] w, double t) {
    return answer(w, Query.of(0)).cut(w);
  }

  /** Returns the rows through which its terms from the catalogue see x. */
  default Stream<Design> designs() {
    return Stream.empty();
  }

  /** Returns 0 if it is known never to be negative, and else −∞. */
  default double floor() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Tightens a box so that it still holds every point where f is at most the level. */
  default void confine(Bounds box, double level) {}

  /** Adds a μ ≥ 0 for which weight·f(x) − ½Σμⱼxⱼ² is still convex. */
  default void addCurvatureTo(double[] curvature, double weight) {}

  /** Adds weight·f to a saddle form, and tells whether it is piecewise linear-quadratic. */
  default boolean addTo(SaddleBuilder form, double weight) {
    return false;
  }

  /** Adds the terms of weight·f to a list, with its sums taken apart. */
  default void addTermsTo(List<Term> flat, double weight) {
    flat.add(new Term(weight, this));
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
