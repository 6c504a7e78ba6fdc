package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command under other locales, and without a display or a temporary folder. */
class EnvironmentTest {
  @TempDir Path folder;
  @TempDir Path workspace;

  @ParameterizedTest
  @CsvSource({"de, DE", "tr, TR"})
  void theLocaleChangesNothing(String language, String country) {
    Object[] arguments = {
      "solve", Problems.endless(folder), "--max-iterations=1500", "--alpha=0.5"
    };
    List<String> locale = List.of("-Duser.language=" + language, "-Duser.country=" + country);
    try (Processes processes = new Processes(folder)) {
      Reply foreign =
          processes.finish(processes.start(Processes.inexp(locale, workspace, arguments)));
      Reply plain = Reply.of(folder.resolve("plain"), arguments);

      assertThat(timeless(foreign.out()))
          .isEqualTo(timeless(plain.out()))
          .contains("iteration-limit", "1,500", "996.05");
      assertThat(Reply.of(workspace, "runs", "--json").each("status"))
          .containsExactly("iteration-limit");
    }
  }

  private static String timeless(String summary) {
    return summary.replaceAll("  time .*", "");
  }

  @Test
  void withoutADisplayOrATemporaryFolderTheSampleIsSolvedAndReported() {
    List<String> options =
        List.of("-Djava.awt.headless=true", "-Djava.io.tmpdir=" + folder.resolve("absent"));
    try (Processes processes = new Processes(folder)) {
      Reply reply = processes.finish(processes.start(Processes.inexp(options, workspace)));

      assertThat(reply.status()).as(reply.err()).isZero();
      assertThat(reply.err()).contains("no display");
      assertThat(reply.out()).contains("(run 1)", "optimal", "Wrote ");
      assertThat(workspace.resolve("reports")).isDirectoryContaining("glob:**/paper-n2-*.html");
    }
  }
}
