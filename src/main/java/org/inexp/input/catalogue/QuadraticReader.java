package org.inexp.input.catalogue;

import java.util.Optional;
import java.util.function.IntFunction;
import org.ejml.data.DMatrix;
import org.inexp.core.Objective;
import org.inexp.core.ProblemException;
import org.inexp.core.Sense;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Term;
import org.inexp.core.objective.Objectives;
import org.inexp.input.data.Matrix;
import org.inexp.input.json.Field;
import org.inexp.input.json.Json;
import org.inexp.input.part.Part;
import org.inexp.input.part.Vector;

/** Reads ½xᵀQx + cᵀx, and settles at once whether Q curves the way that it must. */
final class QuadraticReader {
  private final Part part;
  private final Goal goal;
  private final Field field;

  private QuadraticReader(Part part, Goal goal) {
    this.part = part;
    this.goal = goal;
    field = part.section().get("Q");
  }

  static IntFunction<Objective> read(Part part, Goal goal) {
    goal.requireCurvature("a quadratic is not linear", part.section().place());
    Matrix q = part.square("Q");
    Vector c = part.point("c").orElse(Vector.constant(0));
    return n -> new QuadraticReader(part, goal).build(q, c.ofLength(n));
  }

  /** A concave one is −1 times a convex one. That weight and the problem's sign cancel. */
  private Objective build(Matrix q, double[] c) {
    if (goal.sense() == Sense.MIN) {
      return convex(q, c);
    }
    DMatrix minusQ = q.values().copy();
    q.forEachStored((i, j, value) -> minusQ.unsafe_set(i, j, -value));
    Objective negated = convex(new Matrix(minusQ, q.columnNames()), Vectors.scaled(-1, c));
    return new Term(-1, ConvexFunction.of(negated));
  }

  /** Sizes and entries were checked on reading, so only the definiteness of Q can be at fault. */
  private Objective convex(Matrix q, double[] c) {
    try {
      return DiagonalRaise.checkedQuadratic(q.values(), c);
    } catch (ProblemException indefinite) {
      Optional<DiagonalRaise> raise = DiagonalRaise.of(q);
      if (raise.isEmpty()) {
        throw refusal(indefinite);
      }
      part.context().inputs().notice(notice(raise.get()));
      return Objectives.quadratic(raise.get().matrix(), c);
    }
  }

  private ProblemException refusal(ProblemException ofCore) {
    if (goal.isConstraint()) {
      return goal.refusal("Q is not " + definiteness(), field.place());
    }
    return field
        .place()
        .fault(
            goal.sense() == Sense.MIN
                ? String.valueOf(ofCore.getMessage())
                : "With sense \"max\" the objective must be concave, but Q is not negative semidefinite.");
  }

  private String notice(DiagonalRaise raise) {
    return ("Q %s is not %s, but only by the rounding of its saved digits. To make it so, %s. The"
            + " result and its bound are for that matrix.")
        .formatted(
            field.json() instanceof Json.Text file
                ? "in " + file.value()
                : "at line %s, column %s".formatted(field.place().line(), field.place().column()),
            definiteness(),
            raise.describe(goal.sense() == Sense.MIN ? "raised" : "lowered"));
  }

  private String definiteness() {
    return (goal.sense() == Sense.MIN ? "positive" : "negative") + " semidefinite";
  }
}
