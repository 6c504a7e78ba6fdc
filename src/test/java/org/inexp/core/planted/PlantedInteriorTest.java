package org.inexp.core.planted;

import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.inexp.core.InteriorAlone;
import org.inexp.core.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The planner gives small problems to the bundle method. Here the interior-point phase gets them.
 */
class PlantedInteriorTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 10, 20, 30})
  void nothingIsUntrueAndMostIsProven(int spread) {
    Search.over(
            400,
            seed -> {
              PlantedProblem problem =
                  first(
                      seed,
                      own -> planted(own, spread),
                      drawn -> InteriorAlone.appliesTo(drawn.problem()));
              Result result = InteriorAlone.solve(problem.problem());
              boolean solved = PlantedProblem.claimsOptimum(result) || !problem.isAboveRounding();
              return Search.Verdict.of(problem.name(), problem.untruth(result), solved, result);
            })
        .assertTruthfulAndSolved(spread == 0 ? 98 : 90);
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERIOR", "ANY"})
  void likewiseWithLinearConstraints(ConstrainedProblem.Room room) {
    Search.over(
            200,
            seed -> {
              ConstrainedProblem problem =
                  first(
                      seed,
                      own -> ConstrainedProblem.of(own, 0, room),
                      drawn -> InteriorAlone.appliesTo(drawn.problem()));
              Result result = InteriorAlone.solve(problem.problem());
              return Search.Verdict.of(
                  problem.name(),
                  problem.untruth(result),
                  PlantedProblem.claimsOptimum(result),
                  result);
            })
        .assertTruthfulAndSolved(95);
  }

  private static PlantedProblem planted(long seed, int spread) {
    Draws draws = new Draws(new SplittableRandom(seed), 0);
    return PlantedProblem.of(
        seed,
        draws.pick(EnumSet.allOf(PlantedSets.class)),
        draws.pick(EnumSet.allOf(PlantedObjectives.class)),
        spread);
  }

  private static <T> T first(long seed, LongFunction<T> draw, Predicate<T> wanted) {
    return LongStream.iterate(1000 * seed, own -> own + 1)
        .mapToObj(draw)
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }
}
