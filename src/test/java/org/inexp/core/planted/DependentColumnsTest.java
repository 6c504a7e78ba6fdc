package org.inexp.core.planted;

import static org.inexp.core.planted.Draws.vector;

import java.util.SplittableRandom;
import org.inexp.core.Recorder;
import org.inexp.core.Result;
import org.inexp.core.Status;
import org.inexp.core.planted.Regression.Region;
import org.inexp.core.planted.Search.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A column that adds nothing leaves the optimum as it was. {@link Search} says how to try more. */
class DependentColumnsTest {
  private static final int SEEDS = 42;

  enum Column {
    REPEATED,
    CONSTANT,
    ZERO,
    DUMMY_TRAP,
    ROUNDED_SUM;

    double entry(double[] row) {
      return switch (this) {
        case REPEATED -> row[3];
        case CONSTANT -> 7.3;
        case ZERO -> 0;
        case DUMMY_TRAP -> 1 - row[2];
        case ROUNDED_SUM -> row[3] + row[4];
      };
    }

    /** A free copy of a bounded variable would undo its bound, so most of these have none. */
    Regression addedTo(long seed) {
      Regression plain =
          this == CONSTANT || this == ZERO ? Regression.of(seed) : Regression.of(seed, Region.FREE);
      Regression wider = plain.withColumn(this::entry);
      SplittableRandom random = new SplittableRandom(~seed);
      return switch ((int) (seed % 3)) {
        case 0 -> wider;
        case 1 -> wider.within(1e9);
        default ->
            wider.withColumnsTimes(
                vector(wider.dimension(), j -> Math.scalb(1.0, random.nextInt(-26, 30))));
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCatalogueProvesTheOptimumAndSaysThatItIsNotUnique(Column column) {
    Search.over(
            SEEDS,
            seed -> {
              Regression regression = column.addedTo(seed);
              Recorder run = regression.solve(false);
              boolean noticed = Regression.saysNotUnique(run);
              return Verdict.of(
                  regression.name() + (noticed ? "" : ", with no notice"),
                  regression.untruth(run.result),
                  noticed && run.result.status() == Status.OPTIMAL,
                  run.result);
            })
        .assertTruthfulAndSolved(100);
  }

  @ParameterizedTest
  @EnumSource
  void aBlackBoxIsMostlySolved(Column column) {
    Search.over(
            SEEDS,
            seed -> {
              Regression regression = column.addedTo(seed);
              Result result = regression.solve(true).result;
              return Verdict.of(
                  regression.name(),
                  regression.untruth(result),
                  PlantedProblem.claimsOptimum(result),
                  result);
            })
        .assertTruthfulAndSolved(90);
  }
}
