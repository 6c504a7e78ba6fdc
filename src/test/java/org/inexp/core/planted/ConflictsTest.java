package org.inexp.core.planted;

import static org.inexp.core.internal.Vectors.dot;
import static org.inexp.core.internal.Vectors.norm;
import static org.inexp.core.internal.Vectors.plus;
import static org.inexp.core.internal.Vectors.scaled;
import static org.inexp.core.planted.Draws.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Constraint;
import org.inexp.core.ConvexSet;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.objective.Objectives;
import org.inexp.core.planted.Search.Verdict;
import org.inexp.core.set.Sets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Two or three walls face each other across a point of the set, and miss it by a gap. Without any
 * one of them all the constraints can be met, so those walls are the only conflict. {@link Search}
 * says how to try more.
 */
class ConflictsTest {
  private static final int SEEDS = 50;

  /** Each holds the ball of radius 1 around the point, which lies in [2, 4]ⁿ. */
  enum Ground {
    WHOLE_SPACE,
    ORTHANT,
    BOX,
    POLYTOPE,
    BALL,
    ORACLE_CUBE,
    PROJECTED_BALL,
    HALFSPACE;

    ConvexSet of(int n) {
      double[] far = vector(n, j -> Double.POSITIVE_INFINITY);
      double[] ones = vector(n, j -> 1);
      return switch (this) {
        case WHOLE_SPACE -> ConvexSet.wholeSpace(n);
        case ORTHANT -> Sets.box(new double[n], far);
        case BOX -> Sets.box(new double[n], scaled(20, ones));
        case POLYTOPE ->
            Sets.polytope(
                new DMatrixRMaj(new double[][] {ones}),
                new double[] {0},
                new double[] {6 * n},
                new double[n],
                far);
        case BALL -> Sets.ball(2, 15, new double[n]);
        case ORACLE_CUBE -> Functions.cube(n, 10);
        case PROJECTED_BALL -> Functions.projectionOnly(BALL.of(n));
        case HALFSPACE -> UserSets.flat(ones, 0, false);
      };
    }
  }

  private record Walls(String name, Problem problem, List<String> conflict) {
    /** A negative side leaves a sliver around the point, in the place of the gap. */
    static Walls draw(Ground ground, long seed, int side) {
      Draws draws = new Draws(new SplittableRandom(seed), 0);
      int n = draws.between(2, 6);
      double[] x = vector(n, j -> draws.random().nextDouble(2, 4));
      double[] u = direction(n, draws);
      double[] other = direction(n, draws);
      double[] v = unit(plus(other, -dot(other, u), u));
      double gap = side * Math.pow(10, -draws.between(2, 5));
      int count = draws.between(2, 3);
      List<Constraint> all = new ArrayList<>();
      List<String> conflict = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        double angle = 2 * Math.PI * k / count;
        double[] normal = plus(scaled(Math.cos(angle), u), Math.sin(angle), v);
        all.add(wall("wall " + k, normal, plus(x, -gap, normal), draws));
        conflict.add(all.get(k).name().orElseThrow());
      }
      for (int k = draws.between(0, 3); k > 0; k--) {
        double[] normal = direction(n, draws);
        all.add(wall("bystander " + k, normal, plus(x, 0.5, normal), draws));
      }
      Collections.shuffle(all, new Random(seed));
      Problem problem =
          Problem.minimize(Objectives.norm(1, vector(n, j -> draws.between(-7, 7))), ground.of(n))
              .withConstraints(all);
      return new Walls(conflict + " with a gap of " + gap, problem, conflict);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInfeasibleProblemFailsWithTheNamesInConflict(Ground ground) {
    Search.over(
            SEEDS,
            seed -> {
              Walls walls = Walls.draw(ground, seed, 1);
              Result result = Solver.solve(walls.problem, ConstrainedProblem.OPTIONS);
              boolean refused = result.status() == Status.FAILED;
              String message = result.message();
              boolean proven = refused && message.contains("is infeasible");
              boolean named =
                  walls.conflict.stream().allMatch(message::contains)
                      && !message.contains("bystander");
              boolean untrue =
                  result.x().length > 0
                      || (refused && !message.contains("infeasible"))
                      || (proven && !named);
              return Verdict.of(
                  walls.name,
                  untrue ? Optional.of(result.status() + ": " + message) : Optional.empty(),
                  refused && named,
                  result);
            })
        .assertTruthfulAndSolved(98);
  }

  @ParameterizedTest
  @EnumSource
  void aSliverIsNotCalledInfeasible(Ground ground) {
    Search.over(
            SEEDS,
            seed -> {
              Walls walls = Walls.draw(ground, seed, -1);
              Result result = Solver.solve(walls.problem, ConstrainedProblem.OPTIONS);
              return Verdict.of(
                  walls.name,
                  Optional.of(result.message()).filter(message -> result.status() == Status.FAILED),
                  PlantedProblem.claimsOptimum(result),
                  result);
            })
        .assertTruthfulAndSolved(95);
  }

  /** Each of these sets lies within a distance of 50 from 0. */
  @ParameterizedTest
  @EnumSource(names = {"BOX", "POLYTOPE", "BALL", "ORACLE_CUBE", "PROJECTED_BALL"})
  void aConstraintThatMissesTheSetIsNamedAlone(Ground ground) {
    Search.over(
            SEEDS,
            seed -> {
              Draws draws = new Draws(new SplittableRandom(seed), 0);
              int n = draws.between(2, 6);
              double[] normal = direction(n, draws);
              double[] other = direction(n, draws);
              Constraint far = wall("wall", normal, scaled(-51, normal), draws);
              Constraint wide =
                  Constraint.atMost(Objectives.linear(other, 0), 100).named("bystander");
              Result result =
                  Solver.solve(
                      Problem.minimize(Objectives.norm(1, other), ground.of(n))
                          .withConstraints(List.of(wide, far)));
              String message = result.message();
              return Verdict.of(
                  far.name().orElseThrow(),
                  Optional.of(message)
                      .filter(text -> result.x().length > 0 || text.contains("bystander")),
                  message.contains("is infeasible") && message.contains(far.name().orElseThrow()),
                  result);
            })
        .assertTruthfulAndSolved(100);
  }

  /** Returns a halfspace or a ball of radius 5, with this outward normal at this point. */
  private static Constraint wall(String name, double[] normal, double[] point, Draws draws) {
    double size = Math.pow(10, draws.between(-3, 3));
    double[] center = plus(point, -5, normal);
    double level = size * dot(normal, point);
    Objective distance = Objectives.norm(2, center);
    return switch (draws.between(0, 5)) {
      case 0, 1 ->
          Constraint.atMost(Objectives.linear(scaled(size, normal), 0), level)
              .named("flat " + name);
      case 2 ->
          Constraint.atLeast(Objectives.linear(scaled(-size, normal), 0), -level)
              .named("flat " + name);
      case 3 -> Constraint.in(Sets.ball(2, 5, center)).named("round " + name);
      case 4 -> Constraint.atMost(Functions.scaled(size, distance), 5 * size).named("own " + name);
      default ->
          Constraint.atLeast(Functions.scaled(-size, distance), -5 * size).named("concave " + name);
    };
  }

  private static double[] direction(int n, Draws draws) {
    return unit(vector(n, j -> draws.random().nextGaussian()));
  }

  private static double[] unit(double[] v) {
    return scaled(1 / norm(v), v);
  }
}
