package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.inexp.core.Problem;
import org.inexp.input.source.Fingerprint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits leave an objective, or a region, provably the same. */
class ProvenanceTest {
  private static final String SAME = "";
  private static final String FIT = "'objective': {'type': 'norm', 'p': 1, 'b': 'b.csv'}";
  private static final String BOX = "'set': {'type': 'box', 'lower': 0, 'upper': 'upper.csv'}";
  private static final String OWN_OBJECTIVE = "'objective': {'type': 'plugin', 'file': 'f.js'}";
  private static final String PLUGIN =
      """
      import { slope } from "./slope.js";
      const scale = inexp.param("scale", 1);
      export const dimension = 2;
      export const objective = x => scale * slope * x[0] + (x[1] > 5 ? +inexp.readText("late.txt") : 0);
      export const subgradient = x => [scale * slope, 0];
      export const linearOracle = c => c.map(v => (v > 0 ? 0 : 1));
      """;

  @TempDir Path folder;
  private Loading loading;
  private Problem problem;

  @BeforeEach
  void writeFiles() {
    loading = new Loading(folder);
    loading.write("b.csv", "1\n2\n");
    loading.write("upper.csv", "3\n4\n");
    loading.write("late.txt", "0");
    loading.write("slope.js", "export const slope = 2;");
    loading.write("f.js", PLUGIN);
  }

  @AfterEach
  void close() {
    loading.close();
  }

  private Provenance load(Path file, Map<String, String> parameters) {
    ProblemLoader loader = loading.loader(Map.of());
    problem = loader.load(file, parameters, folder).problem();
    return loader.provenance();
  }

  private Provenance file(String... keys) {
    String json = "{" + String.join(", ", keys).replace('\'', '"') + "}";
    return load(loading.write("problem.json", json), Map.of());
  }

  private Provenance plugin() {
    return load(folder.resolve("f.js"), Map.of());
  }

  private static void assertDiffers(
      Fingerprint before, Provenance now, String objective, String region) {
    assertThat(now.inherit(before, Fingerprint::objective).orElse(SAME)).isEqualTo(objective);
    assertThat(now.inherit(before, Fingerprint::region).orElse(SAME)).isEqualTo(region);
  }

  @Test
  void layoutNamesStartsAndSolverOptionsChangeNothing() {
    Fingerprint before = file(FIT, BOX).fingerprint();

    Provenance now =
        file(
            BOX,
            "'objective': {'b': 'b.csv',\n 'p': 1, 'type': 'norm'}",
            "'name': 'Other', 'sense': 'min', 'dimension': 2, 'start': [1, 1], 'solver': {'tol': 1e-9}");

    assertDiffers(before, now, SAME, SAME);
  }

  @Test
  void aDataFileCountsForThePartThatReadsIt() {
    Fingerprint first = file(FIT, BOX).fingerprint();
    loading.write("upper.csv", "3\n5\n");
    Fingerprint second = file(FIT, BOX).fingerprint();
    assertDiffers(first, file(FIT, BOX), SAME, "upper.csv has changed");

    loading.write("b.csv", "1\n7\n");

    assertDiffers(second, file(FIT, BOX), "b.csv has changed", SAME);
  }

  @Test
  void sideConstraintsBelongToTheRegionAndTheSenseToTheObjective() {
    String linear = "'objective': {'type': 'linear', 'c': [1, 2]}";
    String cap = "'constraints': [{'type': 'linear', 'c': [1, 1], 'atMost': 1}]";
    Fingerprint before = file(linear, BOX, cap).fingerprint();

    assertDiffers(before, file(linear, BOX), SAME, "\"constraints\" has changed");
    assertDiffers(before, file(linear, BOX, cap, "'sense': 'max'"), "the sense has changed", SAME);
  }

  @Test
  void anObjectiveThatComesFromTheSetsFileChangesWithIt() {
    String mps =
        "NAME T\nROWS\n N COST\n L CAP\nCOLUMNS\n X COST %s CAP 1\nRHS\n RHS CAP 4\nENDATA\n";
    String keys = "'objective': {'type': 'linear'}, 'set': {'type': 'polytope', 'file': 'lp.mps'}";
    loading.write("lp.mps", mps.formatted(1));
    Fingerprint before = file(keys).fingerprint();

    loading.write("lp.mps", mps.formatted(-1));

    assertDiffers(before, file(keys), "lp.mps has changed", "lp.mps has changed");
  }

  @Test
  void aPluginsObjectiveOutlastsANewSetButNotANewModule() {
    Fingerprint before = file(OWN_OBJECTIVE, BOX).fingerprint();
    loading.write("set.js", "export const linearOracle = c => c.map(v => (v > 0 ? 0 : 2));");
    assertDiffers(
        before,
        file(OWN_OBJECTIVE, "'dimension': 2, 'set': {'type': 'plugin', 'file': 'set.js'}"),
        SAME,
        "\"set\" has changed");

    loading.write("slope.js", "export const slope = 3;");

    assertDiffers(before, file(OWN_OBJECTIVE, BOX), "slope.js has changed", SAME);
  }

  @Test
  void aPluginThatGivesBothPartsIsLoadedOnceAndCountsForBoth() {
    String set = "'set': {'type': 'plugin', 'file': 'f.js'}";
    Fingerprint before = file(OWN_OBJECTIVE, set).fingerprint();

    loading.write("slope.js", "export const slope = 3;");

    assertDiffers(before, file(OWN_OBJECTIVE, set), "slope.js has changed", "slope.js has changed");
  }

  @Test
  void aParameterCountsForAWholePlugin() {
    Fingerprint before = plugin().fingerprint();

    assertDiffers(before, plugin(), SAME, SAME);
    assertDiffers(
        before,
        load(folder.resolve("f.js"), Map.of("scale", "2")),
        "a parameter has changed",
        "a parameter has changed");
  }

  @Test
  void aFileThatWasReadLateIsPassedOnByARunThatNeverReadsIt() {
    Provenance first = plugin();
    problem.objective().value(new double[] {0, 6});
    Provenance second = plugin();
    assertDiffers(first.fingerprint(), second, SAME, SAME);
    Fingerprint inherited = second.fingerprint();

    loading.write("late.txt", "1");

    assertDiffers(inherited, plugin(), "late.txt has changed", "late.txt has changed");
  }

  @Test
  void aFileThatChangesBetweenItsUseAndItsChecksumProvesNothing() {
    Provenance first = plugin();
    problem.objective().value(new double[] {0, 6});

    loading.write("late.txt", "12");

    String why = "late.txt changed while it was in use";
    assertDiffers(first.fingerprint(), plugin(), why, why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "const seed = Date.now();| f.js reads the clock",
        "const day = new Date().getDay();| f.js reads the clock",
        "const time = +new Date;| f.js reads the clock",
        "try { inexp.readText('more.txt'); } catch {}| f.js may catch the error of a missing file",
        "const column = 'Date', first = new Date(2020, 1);| ''"
      })
  void aPluginThatDependsOnMoreThanItsFilesIsInDoubt(String line, String why) {
    loading.write("f.js", PLUGIN + line);

    assertDiffers(plugin().fingerprint(), plugin(), why, why);
  }
}
