package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.input.catalogue.PluginTemplates;
import org.inexp.input.catalogue.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example of these pages names its file in its fence and states its optimum. */
class ManualExamplesTest extends ProblemRuns {
  private static final Pattern FENCE = Pattern.compile("(?s)```(\\w+) ?(\\S*)\\R(.*?)```");

  @ParameterizedTest
  @CsvSource({"docs/plugins.md, 6", "docs/decomposition.md, 3", "docs/problem-files.md, 8"})
  void everyExampleReachesItsOptimum(String page, int examples, @TempDir Path folder)
      throws IOException {
    List<Path> problems = new ArrayList<>();
    for (Matcher block = FENCE.matcher(Files.readString(Path.of(page))); block.find(); ) {
      if (List.of("sh", "text").contains(block.group(1))) {
        continue;
      }
      assertThat(block.group(2)).as("the file name of " + block.group(3)).isNotEmpty();
      Path file = Files.writeString(folder.resolve(block.group(2)), block.group(3));
      if (block.group(3).contains("objective")) {
        problems.add(file);
      }
    }
    assertThat(problems).hasSizeGreaterThanOrEqualTo(examples);
    for (Path file : problems) {
      Problem problem = load(file, Map.of()).problem();
      for (double mu : new double[] {0, 0.5}) {
        Options options = Options.builder().mu(mu).build();
        assertProven(problem, Solver.solve(problem, options), problem.optimum().orElseThrow());
      }
    }
  }

  /** Each is never negative, and 0 at (1, 1). */
  @Test
  void theEditorsPluginExamplesAreSolved(@TempDir Path folder) throws IOException {
    for (Template example : PluginTemplates.all()) {
      Path file =
          Files.writeString(
              folder.resolve(example.type() + ".js"),
              "export const dimension = 2;\n" + example.snippet());
      Problem problem = load(file, Map.of()).problem();

      Result result = Solver.solve(problem);

      assertPassesTheCheck(problem);
      assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).isBetween(0.0, Options.defaults().absoluteTolerance());
    }
  }

  @Test
  void theGuidesPlanIsAsItShows(@TempDir Path folder) throws IOException {
    List<MatchResult> blocks =
        FENCE.matcher(Files.readString(Path.of("docs/decomposition.md"))).results().toList();
    String source =
        blocks.stream()
            .filter(block -> block.group(2).equals("jobs.js"))
            .findFirst()
            .orElseThrow()
            .group(3);

    solveAndShow(
        load(Files.writeString(folder.resolve("jobs.js"), source), Map.of()).problem(),
        Options.defaults());

    assertThat(blocks.stream().map(block -> block.group(3).strip()))
        .contains(String.join("\n", log));
  }

  /** The largest of four weights that sum to 1 is least when they are equal. */
  @Test
  void theReadmesPluginIsSolved(@TempDir Path folder) throws IOException {
    String source =
        FENCE
            .matcher(Files.readString(Path.of("README.md")))
            .results()
            .filter(block -> block.group(1).equals("js"))
            .findFirst()
            .orElseThrow()
            .group(3);
    Problem problem =
        load(Files.writeString(folder.resolve("mine.js"), source), Map.of()).problem();
    assertProven(problem, Solver.solve(problem, Options.builder().build()), 0.25);
  }

  @Test
  void everySamplePluginIsListed() throws IOException {
    assertThat(Files.readString(Path.of("docs/plugins.md")))
        .contains(filesIn("plugins").stream().map(name -> "| `" + name).toList());
  }
}
