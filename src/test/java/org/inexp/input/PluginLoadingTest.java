package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.input.part.Shape;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
  private static final String SCALED_SUM =
      """
      const scale = inexp.param("scale", 1);
      export function objective(x) { return scale * x.reduce((a, b) => a + b, 0); }
      export function subgradient(x) { return x.map(() => scale); }
      """;

  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  private static double value(LoadedProblem loaded, double... x) {
    return loaded.problem().objective().value(x);
  }

  @Test
  void aPluginInUtf16GetsLabelsFromTheFileOfItsSet() throws IOException {
    loading.write("corners.csv", "east;north\n0;0\n1,5;2\n");
    String text =
        SCALED_SUM
            + "export const name = 'Größe', set = {type: 'hull', points: 'corners.csv'}; console.log('hi');";
    Path file = Files.writeString(folder.resolve("p.JS"), text, StandardCharsets.UTF_16);
    LoadedProblem loaded = loading.load(file, Map.of("scale", "2"));
    assertThat(loaded.name()).isEqualTo("Größe");
    assertThat(loaded.labels()).containsExactly("east", "north");
    assertThat(value(loaded, 1, 2)).isEqualTo(6);
    assertThat(loaded.javaScript()).isNotEqualTo(LoadedProblem.JavaScript.UNUSED);
    assertThat(loading.log).containsExactly("hi");
  }

  @Test
  void aProblemFileTakesTermsAsItsObjectiveButNoRoughValueAsAConstraint() {
    loading.write(
        "f.js",
        "export const terms = [0, 1].map(i => ({objective: x => ({value: x[i], error: 0.5}),"
            + " subgradient: x => ({indices: [i], values: [1]})}));");
    Problem problem =
        loading
            .load(
                "{'dimension': 2, 'objective': {'type': 'plugin', 'file': 'f.js'},"
                    + " 'constraints': [{'type': 'plugin', 'file': 'f.js', 'atMost': 9}]}")
            .problem();
    double[] x = {2, 3};

    assertThat(problem.objective().subgradient(x, 0).vector()).containsExactly(1, 1);
    assertThatThrownBy(() -> problem.constraints().get(0).function().orElseThrow().value(x))
        .hasMessageContainingAll("f.js, line 1: terms[0].objective", "must be exact");
  }

  @Test
  void aProblemFileMixesPluginsWithTheCatalogueAndTheUserOverridesParams() {
    loading.write("f.js", SCALED_SUM);
    loading.write("c.js", "export const dimension = inexp.param('n', 5), set = {type: 'simplex'};");
    Path file =
        loading.write(
            "p.json",
            """
            {"objective": {"type": "sum", "terms": [
               {"type": "plugin", "file": "f.js", "params": {"scale": 10}}, {"type": "norm", "p": 1}]},
             "set": {"type": "plugin", "file": "c.js", "params": {"n": 2}}}""");
    assertThat(value(loading.load(file), 1, -2)).isEqualTo(-7);
    assertThat(value(loading.load(file, Map.of("scale", "100", "n", "3")), 1, 1, 1)).isEqualTo(303);
    assertThatThrownBy(() -> loading.load(file, Map.of("scael", "1")))
        .hasMessageContaining("Did you mean \"scale\"?");
  }

  @Test
  void aPluginThatGivesBothPartsIsLoadedOnceAndBringsItsSense() {
    loading.write(
        "f.js",
        SCALED_SUM
            + "export const sense = 'max', set = {type: 'birkhoff', size: 2}; console.log('hi');");
    String part = "{'type': 'plugin', 'file': 'f.js'}";
    LoadedProblem loaded = loading.load("{'objective': " + part + ", 'set': " + part + "}");
    assertThat(loaded.problem().sense()).isEqualTo(Sense.MAX);
    assertThat(loaded.problem().dimension()).isEqualTo(4);
    assertThat(loaded.shape()).hasValue(new Shape(2, 2));
    assertThat(loading.log).containsExactly("hi");
    assertThat(loading.fault("{'sense': 'min', 'objective': " + part + "}"))
        .hasMessageContaining("concave");
  }

  @Test
  void refusesParametersThatNothingWouldRead() {
    loading.write("f.js", SCALED_SUM);
    assertThat(
            loading.fault(
                "{'dimension': 1, 'objective': {'type': 'plugin', 'file': 'f.js',\n'params': {'scales': 2}}}"))
        .hasMessageContainingAll("line 2", "Did you mean \"scale\"?");
    Path plain = loading.write("p.json", "{\"objective\": {\"type\": \"linear\", \"c\": [1]}}");
    assertThatThrownBy(() -> loading.load(plain, Map.of("n", "2")))
        .hasMessageContaining("uses none");
  }

  @Test
  void everyFileOfAPluginsSetIsUnderThePluginsRules() {
    loading.write("secret.csv", "123456,2\n");
    for (String set :
        new String[] {
          "{type: 'hull', points: '../secret.csv'}",
          "{type: 'polytope', file: '../secret.csv'}",
          "{type: 'polytope', data: {file: '../secret.csv', target: 2}}",
          "{type: 'product', sets: [{type: 'box', lower: '../secret.csv'}]}"
        }) {
      Path file = loading.write("inside/p.js", SCALED_SUM + "export const set = " + set + ";");
      ProblemLoader loader = loading.loader(Map.of());
      assertThatThrownBy(() -> loader.load(file, Map.of(), folder))
          .hasMessageContainingAll("p.js", "secret.csv", "folder");
      assertThat(loader.checksums()).isEmpty();
    }
  }

  @Test
  void aRunCanBeRepeatedFromStoredPluginsAndTheirImports() throws IOException {
    Path helper = loading.write("helper.js", "export const n = inexp.readMatrix('m.csv')[1][0];");
    Path data = loading.write("m.csv", "1,2\n3,4\n");
    Path plugin =
        loading.write(
            "f.js", "import {n} from './helper.js'; export const dimension = n;\n" + SCALED_SUM);
    Path file =
        loading.write("p.json", "{\"objective\": {\"type\": \"plugin\", \"file\": \"f.js\"}}");
    ProblemLoader first = loading.loader(Map.of());
    first.load(file, Map.of(), folder);
    assertThat(first.sources().keySet())
        .containsExactly(file.toString(), plugin.toString(), helper.toString());
    assertThat(first.checksums()).containsOnlyKeys(data.toString());
    Files.delete(helper);
    Files.delete(plugin);
    assertThat(loading.loader(first.sources()).load(file, Map.of(), folder).problem().dimension())
        .isEqualTo(3);
  }
}
