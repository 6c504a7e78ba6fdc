package org.inexp.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.Answer;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Query;

/** Objectives and sets from lambdas, as a plugin would give them. */
public final class Functions {
  private Functions() {}

  public static Objective of(
      ToDoubleFunction<double[]> value, UnaryOperator<double[]> subgradient) {
    return new Objective() {
      @Override
      public double value(double[] x) {
        return value.applyAsDouble(x);
      }

      @Override
      public Subgradient subgradient(double[] x, double epsilon) {
        return Subgradient.exact(subgradient.apply(x));
      }
    };
  }

  /** Returns factor·f. */
  public static Objective scaled(double factor, Objective f) {
    return of(x -> factor * f.value(x), x -> Vectors.scaled(factor, f.subgradient(x, 0).vector()));
  }

  /**
   * Returns factor·f as a black box that is right to its last digits, as the solver takes it to be.
   */
  public static Objective accurate(double factor, Objective f) {
    Function<double[], Answer> answer =
        x -> ConvexFunction.of(f).answer(x, Query.of(0).withPrecision(true));
    return of(
        x -> factor * answer.apply(x).value(),
        x -> Vectors.scaled(factor, answer.apply(x).subgradient().vector()));
  }

  /** Returns [−radius, radius]ⁿ, known through its LO oracle alone. */
  public static ConvexSet cube(int n, double radius) {
    return ConvexSet.of(
        n, c -> Vertex.exact(Arrays.stream(c).map(v -> v > 0 ? -radius : radius).toArray()));
  }

  public static ConvexSet oracleOnly(ConvexSet set) {
    return ConvexSet.of(set.dimension(), set.linearOracle().orElseThrow());
  }

  public static ConvexSet projectionOnly(ConvexSet set) {
    return new ConvexSet() {
      @Override
      public int dimension() {
        return set.dimension();
      }

      @Override
      public Optional<Projection> projection() {
        return set.projection();
      }
    };
  }
}
