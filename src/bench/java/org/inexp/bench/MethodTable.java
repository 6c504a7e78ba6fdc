package org.inexp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.inexp.core.Control;
import org.inexp.core.Iteration;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Options.Step;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.input.ProblemLoader;
import org.inexp.plugin.PluginSession;
import org.jspecify.annotations.Nullable;

/** Prints the table of docs/methods.md: the calls that each method needs on the sample problems. */
public final class MethodTable {
  private static final double ACCURACY = 1e-4;
  private static final int ITERATIONS = 20_000;
  private static final int ORACLE_CALLS = 100_000;

  private static final ProblemLoader.Messages SILENCE =
      new ProblemLoader.Messages() {
        @Override
        public void notice(String text) {}

        @Override
        public void log(String line) {}
      };

  private MethodTable() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println("| sample | bundle | dynamic | Polyak | exogenous | paper preset |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    try (Stream<Path> files = Files.list(Path.of("sample-problems"))) {
      files.filter(Files::isRegularFile).sorted().forEach(MethodTable::printRow);
    }
  }

  private static void printRow(Path file) {
    try (PluginSession session = new PluginSession(new Control())) {
      Problem problem =
          new ProblemLoader(session, Map.of(), SILENCE).load(file, Map.of(), file).problem();
      System.out.print("| " + String.valueOf(file.getFileName()).replace(".json", ""));
      for (Options.Builder method :
          List.of(
              Options.builder(),
              Options.builder().step(Step.DYNAMIC),
              Options.builder().step(Step.POLYAK),
              Options.builder().step(Step.EXOGENOUS),
              Options.builder().paperPreset())) {
        System.out.print(" | " + new Race(problem).run(method.maxIterations(ITERATIONS).build()));
      }
      System.out.println(" |");
    }
  }

  /** Stops a solve at the first value within the accuracy of the sample's known optimum. */
  private static final class Race implements Listener {
    private final Problem problem;
    private final Control control = new Control();
    private long oracleCallsBefore;
    private @Nullable String arrival;

    Race(Problem problem) {
      this.problem = problem;
    }

    String run(Options options) {
      Result result = Solver.solve(problem, options, this, control);
      if (result.status() == Status.FAILED) {
        return problem.constraints().isEmpty() ? "*fails*" : "declines";
      }
      return arrival != null
          ? arrival
          : String.format(
              Locale.ROOT,
              "*%.0e after %s*",
              error(result.objective()),
              calls(result.objectiveCalls(), result.oracleCalls()));
    }

    @Override
    public void onIteration(Iteration iteration) {
      if (arrival == null && error(iteration.best()) <= ACCURACY) {
        // An iteration's own count includes the step that leaves its point.
        arrival = calls(iteration.objectiveCalls(), oracleCallsBefore);
      }
      oracleCallsBefore = iteration.oracleCalls();
      if (arrival != null || oracleCallsBefore > ORACLE_CALLS) {
        control.cancel();
      }
    }

    private double error(double value) {
      return Math.abs(value / problem.optimum().orElseThrow() - 1);
    }

    private static String calls(long objective, long oracle) {
      return String.format(Locale.ROOT, "%,d / %,d", objective, oracle);
    }
  }
}
