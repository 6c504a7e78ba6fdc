package org.inexp.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.Subgradient;
import org.inexp.core.internal.Vectors;
import org.inexp.core.objective.Objectives;

/** The f calls that terms, rough values and warm starts take, as ranges over five instances. */
public final class DecompositionBenchmark {
  private static final int SEEDS = 5;
  private static final int MACHINES = 8;

  private DecompositionBenchmark() {}

  public static void main(String[] arguments) {
    List<AssignmentDual> duals =
        IntStream.rangeClosed(1, SEEDS)
            .mapToObj(seed -> new AssignmentDual(seed, MACHINES, 60))
            .toList();
    for (int terms : new int[] {1, MACHINES}) {
      System.out.println("Assignment, 8 machines and 60 jobs, as " + terms + " term(s)");
      Options tight = Options.builder().tolerance(1e-9).build();
      print(
          "calls to 1e-9",
          duals,
          dual -> (double) proven(dual.inTerms(terms), tight).objectiveCalls());
      print(
          "the plan's violation",
          duals,
          dual -> dual.violation(proven(dual.inTerms(terms), tight).primal()));
      print("calls to 1e-6", duals, dual -> calls(dual.inTerms(terms)));
      print(
          "the same, using all of the tolerance",
          duals,
          dual -> calls(dual.inTerms(terms, tolerance -> tolerance)));
      print("final gap over a fixed error of 1e-4", duals, dual -> gapOverError(dual, terms));
      print(
          "stopped halfway and continued, over unbroken",
          duals,
          dual -> inTwoHalves(dual.inTerms(terms)));
      print(
          "calls from the run that found the optimum",
          duals,
          dual -> afterTheEnd(dual.inTerms(terms)));
    }
    System.out.println("Ten user's terms, each a maximum of 20 pieces in 40 variables");
    List<Objective> sums =
        IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> maxima(seed, 10, 20, 40)).toList();
    print(
        "calls as one function",
        sums,
        f -> calls(Problem.minimize(opaque(f), ConvexSet.wholeSpace(40))));
    print("calls as a sum", sums, f -> calls(Problem.minimize(f, ConvexSet.wholeSpace(40))));
    System.out.println("A user's maximum of 10 pieces in 100 variables, plus an l1 norm");
    List<Objective> mixed =
        IntStream.rangeClosed(1, SEEDS)
            .mapToObj(
                seed ->
                    Objectives.sum(
                        List.of(
                            maxima(seed, 1, 10, 100),
                            Objectives.norm(1, new Random(seed).doubles(100).toArray())),
                        new double[] {1, 1}))
            .toList();
    print(
        "calls as one function",
        mixed,
        f -> calls(Problem.minimize(opaque(f), ConvexSet.wholeSpace(100))));
    print("calls as a sum", mixed, f -> calls(Problem.minimize(f, ConvexSet.wholeSpace(100))));
    System.out.println("Many user's terms, each a maximum of 5 pieces in 40 variables");
    for (int terms : new int[] {100, 1000, 10_000}) {
      Result result =
          proven(
              Problem.minimize(maxima(1, terms, 5, 40), ConvexSet.wholeSpace(40)),
              Options.defaults());
      System.out.printf(
          Locale.ROOT,
          "  %,d terms: %d calls, %.2f s%n",
          terms,
          result.objectiveCalls(),
          result.seconds());
    }
  }

  private static Objective maxima(long seed, int terms, int pieces, int n) {
    Random random = new Random(seed);
    return Objectives.sum(
        Stream.generate(
                () ->
                    opaque(
                        Objectives.maxAffine(
                            RandomMatrices_DDRM.rectangle(pieces, n, -1, 1, random),
                            random.doubles(pieces).toArray())))
            .limit(terms)
            .toList(),
        Vectors.constant(terms, 1));
  }

  private static Objective opaque(Objective f) {
    return new Objective() {
      @Override
      public double value(double[] x) {
        return f.value(x);
      }

      @Override
      public Subgradient subgradient(double[] x, double epsilon) {
        return f.subgradient(x, epsilon);
      }
    };
  }

  private static double gapOverError(AssignmentDual dual, int terms) {
    double error = 1e-4 * proven(dual.inTerms(terms), Options.defaults()).objective();
    return Solver.solve(dual.inTerms(terms, tolerance -> error / terms)).gap().orElseThrow()
        / error;
  }

  private static double inTwoHalves(Problem problem) {
    Result unbroken = proven(problem, Options.defaults());
    Result half =
        Solver.solve(problem, Options.builder().maxIterations(unbroken.iterations() / 2).build());
    return (half.objectiveCalls() + calls(problem.withWarmStart(half.warmStart())))
        / unbroken.objectiveCalls();
  }

  private static double afterTheEnd(Problem problem) {
    return calls(problem.withWarmStart(proven(problem, Options.defaults()).warmStart()));
  }

  private static double calls(Problem problem) {
    return (double) proven(problem, Options.defaults()).objectiveCalls();
  }

  private static Result proven(Problem problem, Options options) {
    Result result = Solver.solve(problem, options);
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(result.message());
    }
    return result;
  }

  private static <T> void print(String what, List<T> instances, ToDoubleFunction<T> measure) {
    double[] figures = instances.stream().mapToDouble(measure).sorted().toArray();
    System.out.printf(
        Locale.ROOT, "  %s: %.3g to %.3g%n", what, figures[0], figures[figures.length - 1]);
  }
}
