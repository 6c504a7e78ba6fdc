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

/** Every set and objective of the catalogue, on problems that were built around their optima. */
class PlantedOptimumTest {
  /** For a long search: {@code mvn test -Dtest=PlantedOptimumTest -Dplanted.minutes=60}. */
  private static final int MINUTES = Integer.getInteger("planted.minutes", 0);

  /** The first seed. A failure names its own, so that it can be met again at once. */
  private static final long SEED = Long.getLong("planted.seed", 0);

  private final List<String> untruths = new ArrayList<>();
  private int ordinary;
  private int ordinarySolved;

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
    assertThat(ordinarySolved).isPositive().isGreaterThan(ordinary * 9 / 10);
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
    if (problem.spread() <= 10
        && !problem.set().hasRays()
        && problem.options().method() == Options.Method.BUNDLE) {
      ordinary++;
      ordinarySolved += PlantedProblem.claimsOptimum(result) ? 1 : 0;
    }
  }
}
