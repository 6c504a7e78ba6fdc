package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  @TempDir Path workspace;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "runs", "report", "sweep", "paper"})
  void everyCommandHasHelpThatFitsATerminal(String command) {
    Reply reply = Reply.of(workspace, command, "--help");

    assertThat(reply.status()).isZero();
    assertThat(reply.out()).startsWith("Usage: inexp " + command).contains("--json", "--workspace");
    assertThat(reply.out().lines()).allMatch(line -> line.length() <= 80);
    assertThat(Reply.of(workspace, "--help").out()).contains("  " + command + " ");
    assertThat(Reply.of(workspace, command, "--help", "--json").json().isObject()).isTrue();
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    String manual = Files.readString(Path.of("docs/command-line.md"));
    for (String command : List.of("help", "solve", "check", "runs", "report", "sweep", "paper")) {
      Pattern.compile("--[a-z][a-z0-9-]+")
          .matcher(Reply.of(workspace, command, "--help").out())
          .results()
          .forEach(option -> assertThat(manual).contains("`" + option.group()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove FILE | no command or file \"slove\"",
        "FILE --tol 3 | begin with inexp solve FILE",
        "solve | Name a problem file",
        "solve absent.json | no file absent.json",
        "solve FILE other | \"other\" is one argument too many",
        "solve FILE --tolerance 3 | Did you mean --tol?",
        "solve FILE --tol | --tol needs a value",
        "solve FILE --tol 0,5 | tol is \"0,5\"",
        "solve FILE --time-limit -1 | time-limit is -1",
        "solve FILE --param n | NAME=VALUE",
        "solve FILE --report out.docx | must end in .html",
        "solve --again 7 | no run 7",
        "check | Name a problem file",
        "runs first | names no run",
        "runs --import nowhere | no run store at nowhere",
        "report 1 | --out",
        "report 1 --out out.html | no run 1",
        "sweep FILE | --vary",
        "sweep FILE --vary tol=1 --jobs 0 | --jobs is \"0\"",
        "sweep FILE --vary tol=1 --shard 0/4 | I from 1 to N",
        "paper --out out.txt | must end in .html"
      })
  void aMistakeIsOneLineOrOneJsonResultWithStatus2(String line, String message) {
    String file = Problems.quick(folder).toString();
    List<String> words =
        Stream.of(line.split(" ")).map(word -> word.equals("FILE") ? file : word).toList();

    Reply plain = Reply.of(workspace, words.toArray());
    Reply json = Reply.of(workspace, Stream.concat(Stream.of("--json"), words.stream()).toArray());

    assertThat(List.of(plain.status(), json.status())).containsOnly(2);
    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).startsWith("inexp: ").contains(message).hasLineCount(1);
    assertThat(json.json().get("status").asText()).isEqualTo("failed");
    assertThat(json.json().get("message").asText()).contains(message);
  }

  @Test
  void anExportsNoticeGoesToStandardError() {
    String unassigned = Character.toString(0x50000);
    Path pdf = folder.resolve("report.pdf");

    Reply solved =
        Reply.of(workspace, "solve", Problems.quick(folder), "--name", unassigned, "--report", pdf);
    Reply reported = Reply.of(workspace, "report", "last", "--out", pdf);

    for (Reply reply : List.of(solved, reported)) {
      assertThat(reply.status()).as(reply.err()).isZero();
      assertThat(reply.err()).contains("Notice: ", "U+50000");
    }
  }

  @Test
  void runsAreListedReportedAndDeleted() {
    assertThat(Reply.of(workspace, "runs", "--json").json()).isEmpty();
    for (String name : List.of("one", "two", "three")) {
      Reply.of(workspace, "solve", Problems.quick(folder), "--name", name, "--tol", "1e-4");
    }
    Path report = folder.resolve("report.json");

    Reply reported = Reply.of(workspace, "report", "2..3", "--out", report, "--json");
    Reply.of(workspace, "runs", "--delete", 2);

    assertThat(reported.json().get("runs").toString()).isEqualTo("[2,3]");
    assertThat(report).content().contains("\"two\"", "\"three\"").doesNotContain("\"one\"");
    Reply listed = Reply.of(workspace, "runs", "--json");
    assertThat(listed.each("name")).containsExactly("one", "three");
    assertThat(listed.json().get(0).has("x")).isFalse();
    assertThat(Reply.of(workspace, "runs").out())
        .hasLineCount(3)
        .containsPattern("three +bundle +optimal .* tol=1e-4");
  }

  @Test
  void theListOfRunsFitsATerminalAndIsWholeInAPipe() {
    Reply.of(workspace, "solve", Problems.endless(folder), "--max-iterations=3");

    String narrow = Reply.onTerminal(workspace, "runs").out();

    assertThat(narrow.lines()).allMatch(line -> line.length() <= 80);
    assertThat(narrow)
        .containsPattern("1 +Long walk +exogenous +iteration-limit +998.16")
        .contains("also shows: f calls");
    assertThat(Reply.of(workspace, "runs").out()).contains("maxIterations=3").hasLineCount(2);
  }

  @Test
  void oneLostStoreDoesNotKeepTheOthersFromBeingImported() {
    Path shard = folder.resolve("shard");
    Reply.of(shard, "solve", Problems.quick(folder));

    Reply reply = Reply.of(workspace, "runs", "--import", folder.resolve("lost"), shard);

    assertThat(reply.status()).isEqualTo(2);
    assertThat(reply.out()).contains("Imported 1 run from");
    assertThat(reply.err()).contains("lost");
  }

  @Test
  void checkPointsAtTheFaultyFunctionWithACounterexample() {
    Path plugin = Problems.plugin(folder);

    Reply sound = Reply.of(workspace, "check", plugin, "--json");
    Reply faulty = Reply.of(workspace, "check", plugin, "--param", "fault=doubled");

    assertThat(sound.status()).isZero();
    assertThat(sound.json().get("status").asText()).isEqualTo("passed");
    assertThat(faulty.status()).isEqualTo(2);
    assertThat(faulty.out()).contains("plugin.js, line 15: subgradient", "x = (");
  }

  @Test
  void paperReproducesTheTableAndTheFigure() {
    Path report = folder.resolve("paper.html");

    Reply reply = Reply.of(workspace, "paper", "--out", report, "--json");

    assertThat(reply.status()).isZero();
    assertThat(reply.each("n")).containsExactly("10", "100", "200", "500", "800", "1000");
    assertThat(reply.each("nonzeros")).containsOnly("1");
    assertThat(reply.json())
        .allSatisfy(
            row ->
                assertThat(row.get("objective").asDouble())
                    .isCloseTo(row.get("optimum").asDouble(), within(1e-4)));
    assertThat(report).content(StandardCharsets.UTF_8).contains("Table 1", "Figure 1", "<svg");
  }
}
