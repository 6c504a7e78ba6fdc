package org.inexp.core.planted;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.inexp.core.Options;
import org.inexp.core.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every set and objective of the catalogue, on problems that were built around their optima. */
class PlantedOptimumTest {
  /** For a long search: {@code mvn test -Dtest=PlantedOptimumTest -Dplanted.minutes=60}. */
  private static final int MINUTES = Integer.getInteger("planted.minutes", 0);

  /** The first seed. A failure names its own, so that it can be met again at once. */
  private static final long SEED = Long.getLong("planted.seed", 0);

  private final List<String> untruths = new ArrayList<>();
  private int fair;
  private int fairSolved;

  @Test
  void noResultIsUntrue() {
    Instant end = Instant.now().plus(Duration.ofMinutes(MINUTES));
    long seed = SEED;
    do {
      LongStream.range(seed, seed + PlantedProblem.ROUND)
          .boxed()
          .flatMap(own -> Stream.of(PlantedProblem.of(own), linearProgram(own)))
          .forEach(this::judge);
      seed += PlantedProblem.ROUND;
    } while (Instant.now().isBefore(end));

    assertThat(untruths).as("seeds %s to %s", SEED, seed - 1).isEmpty();
    // A solver that always stalled would say nothing untrue either.
    assertThat(50 * (fair - fairSolved)).as("one in fifty may stop short").isLessThan(fair);
  }

  /** Long searches found these, each with a fault of its own. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        26196, 1006543, 1057200, 1059080, 1064159, 1117860, 1122559, 2005054, 3030368, 3055219,
        3083890, 3185192, 4003838, 5106447, 5167875, 5194048, 7079376, 7082798, 7093689, 7133407,
        7160206, 8055579
      })
  void aRareProblemGetsNoUntrueResult(long seed) {
    judge(PlantedProblem.of(seed));

    assertThat(untruths).isEmpty();
  }

  /** These are quick, and their certificates have the most ways to go wrong. */
  private static PlantedProblem linearProgram(long seed) {
    PlantedSets shape = seed % 2 == 0 ? PlantedSets.OPEN_POLYTOPE : PlantedSets.POLYTOPE;
    return PlantedProblem.of(seed, shape, PlantedObjectives.LINEAR, 30);
  }

  private void judge(PlantedProblem problem) {
    Result result;
    try {
      result = problem.solve();
    } catch (RuntimeException e) {
      throw new AssertionError(problem.name(), e);
    }
    problem.untruth(result).ifPresent(untruth -> untruths.add(problem.name() + ": " + untruth));
    if (problem.options().method() == Options.Method.BUNDLE && problem.isAboveRounding()) {
      fair++;
      fairSolved += PlantedProblem.claimsOptimum(result) ? 1 : 0;
    }
  }
}
