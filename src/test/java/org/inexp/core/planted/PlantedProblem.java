package org.inexp.core.planted;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.model.ConvexFunction;
import org.inexp.core.internal.model.Design;
import org.inexp.core.internal.model.Query;

/** A problem whose optimum is known exactly, because it was built around it. */
record PlantedProblem(
    String name,
    int spread,
    PlantedObjectives function,
    PlantedSet set,
    Problem problem,
    Options options,
    BigDecimal optimum) {
  private static final int[] SPREADS = {0, 10, 20, 30};

  /** So many seeds in a row pair every set with every objective at every spread. */
  static final int ROUND =
      PlantedSets.values().length * PlantedObjectives.values().length * SPREADS.length;

  static PlantedProblem of(long seed) {
    PlantedSets[] sets = PlantedSets.values();
    PlantedObjectives[] objectives = PlantedObjectives.values();
    int place = (int) (seed % ROUND);
    return of(
        seed,
        sets[place % sets.length],
        objectives[place / sets.length % objectives.length],
        SPREADS[place / sets.length / objectives.length]);
  }

  static PlantedProblem of(long seed, PlantedSets shape, PlantedObjectives function, int spread) {
    Draws draws = new Draws(new SplittableRandom(seed), spread);
    while (true) {
      PlantedSet set;
      PlantedObjectives.Planted planted;
      try {
        set = shape.plant(draws);
        planted = function.plant(set, draws);
      } catch (ArithmeticException inexact) {
        continue;
      }
      Problem problem = Problem.minimize(planted.objective(), set.set());
      if (draws.oneIn(4)) {
        double[] move = draws.point(set.units());
        double[] x = set.solution();
        problem = problem.withStart(Draws.vector(x.length, j -> x[j] + move[j]));
      }
      Options options = options(draws);
      String name =
          String.format(
              "seed %s: %s on %s, 2^±%s, %s", seed, function, shape, spread, options.method());
      return new PlantedProblem(name, spread, function, set, problem, options, planted.optimum());
    }
  }

  private static Options options(Draws draws) {
    Options.Builder options = Options.builder().maxIterations(300).maxInnerIterations(20);
    if (draws.oneIn(6)) {
      options.step(Options.Step.DYNAMIC).maxIterations(draws.oneIn(4) ? 1500 : 100);
    }
    return options.build();
  }

  Result solve() {
    return Solver.solve(problem, options);
  }

  static boolean claimsOptimum(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.CONVERGED;
  }

  /** Tells whether the tolerance lies above the rounding of the terms in f at the solution. */
  boolean isAboveRounding() {
    double[] x = set.solution();
    ConvexFunction f = ConvexFunction.of(problem.objective());
    double inValue = f.answer(x, Query.of(0)).cancellation() + Vectors.absoluteDot(x, set.slope());
    double inData =
        f.designs()
            .filter(design -> design.kind() == Design.Kind.DATA)
            .mapToDouble(design -> design.weight() * Vectors.absoluteDot(design.norms(), x))
            .sum();
    return options.absoluteTolerance() + options.tolerance() * Math.abs(optimum.doubleValue())
        > Math.max(4e-15 * inValue, 1e-15 * inData);
  }

  /** Returns what the terms of the slopes near x add up to on the way to the solution. */
  private double slopeTerms(double[] x) {
    double[] terms = Arrays.stream(set.slope()).map(Math::abs).toArray();
    for (int k = 0; k < 2 * x.length; k++) {
      double[] nearby = x.clone();
      nearby[k / 2] += (k % 2 == 0 ? 1 : -1) * set.units()[k / 2];
      double[] slope = problem.objective().subgradient(nearby, 0).vector();
      Arrays.setAll(terms, j -> Math.max(terms[j], Math.abs(slope[j])));
    }
    return IntStream.range(0, x.length)
        .mapToDouble(j -> terms[j] * Math.abs(set.solution()[j] - x[j]))
        .sum();
  }

  /** Returns what is untrue in a result. To stop short, or to say that it cannot, is no fault. */
  Optional<String> untruth(Result result) {
    String message = result.message();
    if (result.status() == Status.FAILED) {
      boolean honest =
          message.contains("accurately")
              || message.startsWith("No ")
              || (set.hasRays()
                  && options.method() != Options.Method.BUNDLE
                  && message.contains("polytope is unbounded"));
      return honest ? Optional.empty() : Optional.of("a false refusal: " + message);
    }
    if (!set.holds().test(result.x())) {
      return Optional.of("a point outside: " + Arrays.toString(result.x()));
    }
    double error = Exact.of(result.objective()).subtract(optimum).doubleValue();
    double tolerance =
        options.absoluteTolerance() + options.tolerance() * Math.abs(result.objective());
    // With no proof, the manual lets a slope under 1e-14 of its terms pass for none.
    double unseen = result.status() == Status.CONVERGED ? 1e-14 * slopeTerms(result.x()) : 0;
    if (claimsOptimum(result)
        && (error > tolerance + unseen || (error < -tolerance && !set.hasRows()))) {
      return Optional.of(result.status() + " at " + result.objective() + ", off by " + error);
    }
    // A bound is exact for slopes changed in their last digits. These are neither summed nor mixed.
    boolean exactSlopes =
        function == PlantedObjectives.LINEAR && options.method() == Options.Method.BUNDLE;
    BigDecimal highest =
        optimum.add(Exact.of(exactSlopes ? 0 : Math.ulp(1.0) * slopeTerms(result.x())));
    if (result.bound().stream().anyMatch(bound -> Exact.of(bound).compareTo(highest) > 0)) {
      return Optional.of("a false bound: " + result.bound() + " for " + optimum.doubleValue());
    }
    return Optional.empty();
  }
}
