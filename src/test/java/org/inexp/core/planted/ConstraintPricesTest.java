package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.difference;
import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.internal.Vectors.norm;
import static org.inexp.core.internal.Vectors.plus;
import static org.inexp.core.internal.Vectors.scaled;
import static org.inexp.core.planted.Draws.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plants multipliers on constraints whose gradients are far from dependent, so that they are
 * unique, and looks for them in the result. {@link Search} says how to try more.
 */
class ConstraintPricesTest {
  private static final int N = 6;

  /** A multiplier's error goes as the root of the gap, which is 1e-8 of f here. */
  private static final double ACCURACY = 0.01;

  private static final Options OPTIONS =
      Options.builder().tolerance(1e-8).maxIterations(1000).build();

  /** The planted point is on the simplex and on the unit sphere around a point, and x₁ = 0. */
  enum Ground {
    WHOLE_SPACE,
    ORTHANT,
    BOX,
    SIMPLEX,
    POLYTOPE,
    BALL,
    ORACLE_SIMPLEX,
    ORACLE_BALL,
    PROJECTED_BALL,
    HYPERPLANE;

    /** Returns the set, and adds the outward normals of its conditions that hold with equality. */
    ConvexSet through(double[] x, List<double[]> normals, Draws draws) {
      double[] floor = vector(N, j -> j == 0 ? -1 : 0);
      double[] ones = vector(N, j -> 1);
      double[] out = direction(draws);
      ConvexSet ball = Sets.ball(2, 1, difference(x, out));
      normals.addAll(
          switch (this) {
            case WHOLE_SPACE -> List.of();
            case ORTHANT, BOX -> List.of(floor);
            case SIMPLEX, ORACLE_SIMPLEX, POLYTOPE -> List.of(floor, scaled(1 / norm(ones), ones));
            default -> List.of(out);
          });
      return switch (this) {
        case WHOLE_SPACE -> ConvexSet.wholeSpace(N);
        case ORTHANT -> Sets.box(new double[N], vector(N, j -> Double.POSITIVE_INFINITY));
        case BOX -> Sets.box(new double[N], vector(N, j -> 3));
        case SIMPLEX -> Sets.simplex(N, dot(ones, x));
        case ORACLE_SIMPLEX -> Functions.oracleOnly(Sets.simplex(N, dot(ones, x)));
        case POLYTOPE ->
            Sets.polytope(
                new DMatrixRMaj(new double[][] {ones}),
                new double[] {0},
                new double[] {dot(ones, x)},
                new double[N],
                vector(N, j -> 3));
        case BALL -> ball;
        case ORACLE_BALL -> Functions.oracleOnly(ball);
        case PROJECTED_BALL -> Functions.projectionOnly(ball);
        case HYPERPLANE -> UserSets.flat(out, dot(out, x), true);
      };
    }
  }

  /** Each has the gradient size·normal at x, or its negative where it is held at least a level. */
  enum Kind {
    AT_MOST,
    AT_LEAST,
    EQUATION,
    DISTANCE,
    QUADRATIC,
    BLACK_BOX,
    CONCAVE,
    IN_BALL;

    Constraint through(double[] x, double[] normal, double size, double slack, Draws draws) {
      double[] g = scaled(size, normal);
      double[] center = plus(x, -2, normal);
      Objective soft =
          PlantedConstraints.softMaximum(g, scaled(Math.sqrt(size), direction(draws)), x);
      return switch (this) {
        case AT_MOST -> Constraint.atMost(Objectives.linear(g, 3), dot(g, x) + 3 + slack);
        case AT_LEAST ->
            Constraint.atLeast(Objectives.linear(scaled(-1, g), 3), 3 - dot(g, x) - slack);
        case EQUATION -> Constraint.equalTo(Objectives.linear(g, 0), dot(g, x));
        case DISTANCE ->
            Constraint.atMost(
                Objectives.sum(List.of(Objectives.norm(2, center)), new double[] {size}),
                2 * size + slack);
        case QUADRATIC -> Constraint.atMost(bowl(g, x), dot(g, x) - dot(x, x) / 2 + slack);
        case BLACK_BOX -> Constraint.atMost(soft, slack);
        case CONCAVE -> Constraint.atLeast(Functions.scaled(-1, soft), -slack);
        case IN_BALL -> Constraint.in(Sets.ball(2, 2 + slack, center));
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void theMultipliersAreThePlantedOnes(Ground ground) {
    Search.over(40, seed -> verdict(ground, new Draws(new SplittableRandom(seed), 0)))
        .assertTruthfulAndSolved(95);
  }

  private static Verdict verdict(Ground ground, Draws draws) {
    double[] x = vector(N, j -> j == 0 ? 0 : draws.between(2, 8) / 4.0);
    List<double[]> normals = new ArrayList<>();
    ConvexSet set = ground.through(x, normals, draws);
    double[] slope = normals.stream().reduce(new double[N], Vectors::difference);
    boolean maximize = draws.oneIn(2);
    double weight = Math.pow(10, draws.between(-2, 3));
    List<Constraint> constraints = new ArrayList<>();
    Map<String, Double> prices = new LinkedHashMap<>();
    for (int k = draws.between(1, 3); k > 0; k--) {
      Kind kind = draws.pick(List.of(Kind.values()));
      double[] normal = independentOf(normals, draws);
      double size = kind == Kind.IN_BALL ? 1 : Math.pow(4, draws.between(-2, 2));
      boolean slack = kind != Kind.EQUATION && draws.oneIn(4);
      double force =
          slack ? 0 : draws.random().nextDouble(1, 3) * (kind == Kind.EQUATION ? draws.sign() : 1);
      slope = plus(slope, -force, normal);
      constraints.add(
          kind.through(x, normal, size, slack ? size / 2 : 0, draws).named(kind + " " + k));
      boolean floor = kind == Kind.AT_LEAST || kind == Kind.CONCAVE;
      prices.put(kind + " " + k, (floor == maximize ? -1 : 1) * weight * force / size);
    }
    Objective bowl = bowl(slope, x);
    Objective f =
        maximize || draws.oneIn(3)
            ? Functions.scaled(maximize ? -weight : weight, bowl)
            : Objectives.sum(List.of(bowl), new double[] {weight});
    Problem problem = maximize ? Problem.maximize(f, set) : Problem.minimize(f, set);
    Result result = Solver.solve(problem.withConstraints(constraints), OPTIONS);
    boolean proven = result.status() == Status.OPTIMAL;
    return Verdict.of(
        (maximize ? "max with " : "min with ") + prices.keySet(),
        proven ? mispriced(prices, result) : Optional.empty(),
        proven,
        result);
  }

  private static Optional<String> mispriced(Map<String, Double> prices, Result result) {
    boolean right =
        prices.entrySet().stream()
            .allMatch(
                price ->
                    Math.abs(
                                result.multipliers().getOrDefault(price.getKey(), Double.NaN)
                                    - price.getValue())
                            <= ACCURACY * Math.abs(price.getValue())
                        && result.binding().contains(price.getKey()) == (price.getValue() != 0));
    return right
        ? Optional.empty()
        : Optional.of(
            result.multipliers() + " and " + result.binding() + " for " + prices.values());
  }

  /** Returns a quadratic with the identity as its Hessian and this gradient at x. */
  private static Objective bowl(double[] gradient, double[] x) {
    return Objectives.quadratic(CommonOps_DDRM.identity(N), difference(gradient, x));
  }

  private static double[] direction(Draws draws) {
    double[] v = vector(N, j -> draws.random().nextGaussian());
    return scaled(1 / norm(v), v);
  }

  /** Adds a direction to some others, and returns it. */
  private static double[] independentOf(List<double[]> normals, Draws draws) {
    while (true) {
      normals.add(direction(draws));
      DMatrixRMaj all = new DMatrixRMaj(normals.toArray(double[][]::new));
      if (Arrays.stream(SingularOps_DDRM.singularValues(all)).allMatch(value -> value > 0.4)) {
        return normals.get(normals.size() - 1);
      }
      normals.remove(normals.size() - 1);
    }
  }
}
