package org.inexp.core.planted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.inexp.core.Functions;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.WarmStart;
import org.inexp.core.internal.warm.Learnt;
import org.inexp.core.objective.Objectives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums of many planted terms, and runs that are broken off and continued. */
class PlantedDecompositionTest {
  private static PlantedProblem sum(long seed, int spread) {
    Draws draws = new Draws(new SplittableRandom(seed), spread);
    PlantedSets shape = draws.pick(EnumSet.allOf(PlantedSets.class));
    while (true) {
      try {
        PlantedSet set = shape.plant(draws);
        List<Objective> terms = new ArrayList<>();
        double[] weights = Draws.vector(draws.between(2, 6), k -> draws.scale());
        BigDecimal optimum = BigDecimal.ZERO;
        for (double weight : weights) {
          PlantedObjectives.Planted term =
              draws.pick(EnumSet.allOf(PlantedObjectives.class)).plant(set, draws);
          // A user's function is taken at its word, so one whose terms cancel would be untrue.
          terms.add(spread == 0 && draws.oneIn(2) ? opaque(term.objective()) : term.objective());
          optimum = optimum.add(term.optimum().multiply(Exact.of(weight)));
        }
        return new PlantedProblem(
            shape.name(),
            spread,
            PlantedObjectives.SUM,
            set,
            Problem.minimize(Objectives.sum(terms, weights), set.set()),
            Options.builder().maxIterations(300).maxInnerIterations(20).build(),
            optimum);
      } catch (ArithmeticException inexact) {
        // The next draws may be exact.
      }
    }
  }

  private static Objective opaque(Objective f) {
    return Functions.of(f::value, x -> f.subgradient(x, 0).vector());
  }

  private static Search.Verdict verdict(PlantedProblem planted, Result result) {
    boolean solved =
        PlantedProblem.claimsOptimum(result)
            || !planted.isAboveRounding()
            || planted.options().method() != Options.Method.BUNDLE;
    return Search.Verdict.of(planted.name(), planted.untruth(result), solved, result);
  }

  @ParameterizedTest
  @CsvSource({"0, 98", "10, 95", "20, 90"})
  void aSumOfManyTermsGetsNoUntrueResult(int spread, int percentSolved) {
    Search.over(
            160,
            seed -> {
              PlantedProblem planted = sum(seed, spread);
              return verdict(planted, planted.solve());
            })
        .assertTruthfulAndSolved(percentSolved);
  }

  @Test
  void aContinuedRunGetsNoUntrueResult() {
    Search.over(
            PlantedProblem.ROUND,
            seed -> {
              PlantedProblem planted = PlantedProblem.of(seed);
              Problem problem = planted.problem();
              Result part =
                  Solver.solve(
                      problem,
                      Options.builder()
                          .maxIterations(seed % 3 == 0 ? 300 : 1 + (int) (seed % 13))
                          .maxInnerIterations(20)
                          .build());
              Learnt stored = Learnt.fromBytes(((Learnt) part.warmStart()).toBytes()).orElseThrow();
              WarmStart from =
                  part.x().length == 0
                      ? stored
                      : stored.vouchedFor(problem, seed % 7 > 0, seed % 11 > 0);
              return verdict(planted, Solver.solve(problem.withWarmStart(from), planted.options()));
            })
        .assertTruthfulAndSolved(98);
  }
}
