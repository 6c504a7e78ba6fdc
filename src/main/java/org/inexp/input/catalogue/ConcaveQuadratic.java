package org.inexp.input.catalogue;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrix;
import org.inexp.core.Evaluation;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Subgradient;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.Matrix;
import org.inexp.input.text.Place;

/** ½xᵀQx + cᵀx to be maximised: the negative of the convex quadratic with −Q and −c. */
final class ConcaveQuadratic implements Objective {
  private final Place place;
  private final Objective convex;

  ConcaveQuadratic(Matrix q, double[] c, Place place) {
    this.place = place;
    DMatrix minusQ = q.values().copy();
    q.forEachStored((i, j, value) -> minusQ.unsafe_set(i, j, -value));
    convex = reworded(place, () -> Objectives.quadratic(minusQ, negated(c)));
  }

  @Override
  public double value(double[] x) {
    return evaluate(x, 0).value();
  }

  @Override
  public Subgradient subgradient(double[] x, double epsilon) {
    return evaluate(x, epsilon).subgradient();
  }

  @Override
  public Evaluation evaluate(double[] x, double epsilon) {
    Evaluation opposite = reworded(place, () -> convex.evaluate(x, epsilon));
    Subgradient slope = opposite.subgradient();
    return new Evaluation(
        -opposite.value(), new Subgradient(negated(slope.vector()), slope.epsilon()));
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

  private static double[] negated(double[] vector) {
    return Arrays.stream(vector).map(entry -> -entry).toArray();
  }
}
