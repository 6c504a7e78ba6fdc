package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.inexp.core.Control;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.core.internal.check.ProblemCheck;
import org.inexp.input.LoadedProblem;
import org.inexp.input.ProblemLoader;
import org.inexp.plugin.PluginSession;
import org.junit.jupiter.api.AfterEach;

/** Loads problem files and plugins as the product does. */
abstract class ProblemRuns {
  final List<String> log = new ArrayList<>();
  private final List<PluginSession> sessions = new ArrayList<>();

  @AfterEach
  void closeSessions() {
    sessions.forEach(PluginSession::close);
  }

  LoadedProblem load(Path file, Map<String, String> parameters) {
    PluginSession session = new PluginSession(new Control());
    sessions.add(session);
    ProblemLoader.Messages messages =
        new ProblemLoader.Messages() {
          @Override
          public void notice(String text) {
            log.add(text);
          }

          @Override
          public void log(String line) {
            log.add(line);
          }
        };
    return new ProblemLoader(session, Map.of(), messages).load(file, parameters, Path.of(""));
  }

  /** Solves the problem that was loaded last, and shows its plugin the primal solution. */
  Result solveAndShow(Problem problem, Options options) {
    Result result = Solver.solve(problem, options);
    sessions.get(sessions.size() - 1).showPrimal(result);
    return result;
  }

  Problem sample(String name, Map<String, String> parameters) {
    return load(Path.of("plugins", name), parameters).problem();
  }

  static List<String> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  static void assertPassesTheCheck(Problem problem) {
    assertThat(ProblemCheck.run(problem, 1).faults()).isEmpty();
  }

  static void assertProven(Problem problem, Result result, double optimum) {
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1.01e-6 * Math.abs(optimum)));
    assertThat(problem.sense().sign() * (result.bound().orElseThrow() - optimum))
        .isLessThan(1e-9 * Math.abs(optimum));
  }
}
