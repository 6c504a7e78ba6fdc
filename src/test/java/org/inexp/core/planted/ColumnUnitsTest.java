package org.inexp.core.planted;

import static org.inexp.core.planted.Draws.vector;

import java.util.Optional;
import java.util.SplittableRandom;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.planted.Search.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The units of a regression's columns do not matter. {@link Search} says how to try more. */
class ColumnUnitsTest {
  /** Twice each loss on each region. */
  private static final int SEEDS = 56;

  enum Change {
    MIXED_UNITS,
    EXTREME_UNITS,
    OFFSET,
    FAR_LIMITS;

    Regression of(Regression plain, long seed) {
      SplittableRandom random = new SplittableRandom(~seed);
      int n = plain.dimension();
      return switch (this) {
        case MIXED_UNITS ->
            plain.withColumnsTimes(vector(n, j -> Math.pow(10, random.nextInt(-8, 10))));
        case EXTREME_UNITS ->
            plain.withColumnsTimes(vector(n, j -> random.nextBoolean() ? 1e-8 : 1e9));
        case OFFSET -> plain.withOffset(1e12);
        case FAR_LIMITS -> plain.within(1e9);
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCatalogueProvesTheSameOptimumInThreeTimesTheCalls(Change change) {
    Search.over(
            SEEDS,
            seed -> {
              Regression plain = Regression.of(seed);
              Regression changed = change.of(plain, seed);
              Recorder before = plain.solve(false);
              Recorder after = changed.solve(false);
              Optional<String> untruth = untruth(plain, before).or(() -> untruth(changed, after));
              long calls = before.result.objectiveCalls();
              return Verdict.of(
                  plain.name() + ", " + after.result.objectiveCalls() + " calls for " + calls,
                  untruth,
                  before.result.status() == Status.OPTIMAL
                      && after.result.status() == Status.OPTIMAL
                      && after.result.objectiveCalls() <= 3 * calls,
                  after.result);
            })
        .assertTruthfulAndSolved(100);
  }

  @ParameterizedTest
  @EnumSource(names = "OFFSET", mode = EnumSource.Mode.EXCLUDE)
  void aBlackBoxIsSolvedInMostUnits(Change change) {
    blackBoxes(change).assertTruthfulAndSolved(90);
  }

  /** Beside an offset of 1e12, the values of a black box are rounded by about the tolerance. */
  @Test
  void aBlackBoxWithAnOffsetGetsNoUntrueResult() {
    blackBoxes(Change.OFFSET).assertTruthful();
  }

  private static Search blackBoxes(Change change) {
    return Search.over(
        SEEDS,
        seed -> {
          Regression changed = change.of(Regression.of(seed), seed);
          Recorder run = changed.solve(true);
          Result result = run.result;
          return Verdict.of(
              changed.name(), untruth(changed, run), PlantedProblem.claimsOptimum(result), result);
        });
  }

  private static Optional<String> untruth(Regression regression, Recorder run) {
    return Regression.saysNotUnique(run)
        ? Optional.of("data of full rank got the notices " + run.notices)
        : regression.untruth(run.result);
  }
}
