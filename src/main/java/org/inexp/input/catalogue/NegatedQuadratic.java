package org.inexp.input.catalogue;

import java.util.function.Supplier;
import org.ejml.data.DMatrix;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.Composite;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Query;
import org.inexp.core.internal.model.Term;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.Matrix;
import org.inexp.input.text.Place;

/** −(½xᵀQx + cᵀx), for a quadratic that is to be maximised. Its refusal speaks of the user's Q. */
final class NegatedQuadratic extends Composite {
  private final Place place;
  private final ConvexFunction convex;

  private NegatedQuadratic(DMatrix minusQ, double[] minusC, Place place) {
    super(minusC.length);
    this.place = place;
    convex = ConvexFunction.of(reworded(place, () -> Objectives.quadratic(minusQ, minusC)));
  }

  /** Returns ½xᵀQx + cᵀx itself. The weight −1 and the problem's sign cancel in the model. */
  static Objective of(Matrix q, double[] c, Place place) {
    DMatrix minusQ = q.values().copy();
    q.forEachStored((i, j, value) -> minusQ.unsafe_set(i, j, -value));
    return new Term(-1, new NegatedQuadratic(minusQ, Vectors.scaled(-1, c), place));
  }

  @Override
  protected Answer at(double[] x, Query query) {
    return reworded(place, () -> convex.answer(x, query));
  }

  /** Sizes and entries were checked on reading, so only the definiteness of −Q can be at fault. */
  private static <T> T reworded(Place place, Supplier<T> work) {
    try {
      return work.get();
    } catch (ProblemException indefinite) {
      throw place.fault(
          "With sense \"max\" the objective must be concave, but Q is not negative semidefinite.");
    }
  }
}
