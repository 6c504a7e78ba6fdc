package org.inexp.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each example of the plugin reference names its file in its fence and states its optimum. */
class PluginDocsTest extends PluginRuns {
  private static final Path PAGE = Path.of("docs/plugins.md");

  @Test
  void everyExampleReachesItsOptimum(@TempDir Path folder) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```(?:js|csv) ?(\\S*)\\R(.*?)```").matcher(Files.readString(PAGE));
    List<Path> plugins = new ArrayList<>();
    while (block.find()) {
      assertThat(block.group(1)).as("the file name of " + block.group(2)).isNotEmpty();
      Path file = Files.writeString(folder.resolve(block.group(1)), block.group(2));
      if (block.group(2).contains("objective")) {
        plugins.add(file);
      }
    }

    assertThat(plugins).hasSizeGreaterThan(5);
    for (Path plugin : plugins) {
      Problem problem = load(plugin, Map.of()).problem();
      for (double mu : new double[] {0, 0.5}) {
        Options options = Options.builder().mu(mu).build();
        assertProven(problem, Solver.solve(problem, options), problem.optimum().orElseThrow());
      }
    }
  }

  @Test
  void everySampleIsListed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("plugins"))) {
      assertThat(Files.readString(PAGE))
          .contains(
              files.filter(Files::isRegularFile).map(file -> "| `" + file.getFileName()).toList());
    }
  }
}
