package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.inexp.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gets one message, with its file and line. */
class PluginFaultTest extends PluginFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          return x.missing.length;           | 2 | objective threw TypeError
          throw new Error("mine");           | 2 | objective threw Error: mine
          throw "text";                      | 2 | objective threw text
          return JSON.parse("{");            | 2 | objective threw SyntaxError
          return x.map(v => v.a.b)[0];       | 2 | objective threw TypeError
          return require("fs");              | 2 | CommonJS
          return inexp.readText("none.txt"); | 2 | no file "none.txt"
          return inexp.param("n");           | 2 | needs a name and a default
          return NaN;                        | 1 | objective returned NaN at [3, -4]
          return 1 / 0;                      | 1 | objective returned Infinity
          x[0];                              | 1 | objective returned undefined
          return "1";                        | 1 | returned the string "1"
          return Promise.resolve(1);         | 1 | returned a promise
          """)
  void aFaultyObjective(String body, int line, String words) {
    assertThat(faultOf(() -> valueOf(body)))
        .hasMessageStartingWith("mine.js, line " + line)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1]                          | length 1; the dimension is 2
          [1, NaN]                     | NaN at index 1
          new Array(2)                 | undefined at index 0
          [true, 0]                    | true at index 0
          5                            | an array or {point, error}
          ({point: [1, 1], eror: 1})   | undefined as its error
          ({point: [1, 1], error: -1}) | -1 as its error
          """)
  void aFaultyOracle(String answer, String words) {
    Problem problem =
        problem(
            "export const objective = x => 0;\nexport const linearOracle = c => " + answer + REST);

    assertThat(faultOf(() -> problem.set().linearOracle().orElseThrow().minimize(POINT)))
        .hasMessageStartingWith("mine.js, line 2: linearOracle returned")
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          export const a = (1;                               | Syntax error: Expected )
          undefinedFunction();                               | top level threw ReferenceError
          await Promise.reject(new Error("late"));           | late
          export const sense = "maximise";                   | "min" or "max"
          export const start = [1, 2, 3];                    | start has 3 entries
          export const start = [1, "2"];                     | start[1] is the string
          export const optimum = "1";                        | must be a number
          export const linearOracle = 1;                     | must be a function
          export const linear_oracle = c => c;               | Did you mean linearOracle?
          export const linearOrcale = c => c;                | Did you mean linearOracle?
          export const constraint = {};                      | Did you mean constraints?
          function linearOracle(c) { return c; }             | Put export in front
          export const contains = x => true;                 | does not describe a set
          export const set = {}, project = v => v;           | more than once
          export const set = "box";                          | must be an object
          export const set = {}; set.sets = [set];           | nested too deeply
          export const set = {sets: [{type: "plugin"}]};     | cannot be of type plugin
          export const constraints = {aeq: [[1, 1]]};        | no part "aeq"
          export const constraints = {Aeq: [[1, 1]]};        | no beq
          export const constraints = {lower: [1, 2, 3]};     | lower has 3 entries; it needs 2
          export const constraints = {inequalities: [{}]};   | inequalities[0] has no function value
          import "./none.js";                                | none.js
          """)
  void aFaultyDefinition(String definition, String words) {
    assertThat(faultOf(() -> problem("export const objective = x => 0;\n" + definition + REST)))
        .hasMessageStartingWith("mine.js, line 2")
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const dimension = 2, objective = x => 0;                       | gives no subgradient
          const objective = x => 0, subgradient = x => x;                | number of variables
          const objective = x => 0, subgradient = x => x, dimension = .5 | whole number
          const objective = x => 0, subgradient = x => x, dimension = 1e7 + 1 | dimension is 10000001;
          function objective() {} export const dimension = 2;            | Put export in front
          export default {objective: x => 0};                            | default export
          """)
  void anIncompletePlugin(String text, String words) {
    assertThat(faultOf(() -> problem(text))).hasMessageContainingAll("mine.js", words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedWithAnyLineEnding(String end) {
    assertThat(faultOf(() -> load("// one" + end + end + "null.x;")).line()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null.x;", "let = (;"})
  void aFaultInAnImportedModuleNamesThatModule(String statement) throws IOException {
    Files.writeString(folder.resolve("helper.js"), "\n\n" + statement);

    SourceException fault = faultOf(() -> load("import './helper.js';"));

    assertThat(fault.file()).isEqualTo(folder.resolve("helper.js"));
    assertThat(fault.line()).isEqualTo(3);
  }

  @Test
  void endlessRecursion() {
    assertThat(faultOf(() -> valueOf("return objective(x) + 1;")))
        .hasMessageContainingAll("mine.js, line ", "objective overflowed the stack");
  }

  @Test
  void aSetThatIsNotExportedGetsANotice() {
    problem("export const objective = x => 0;\nconst set = {type: 'simplex'};" + REST);

    assertThat(log).singleElement().asString().contains("line 2", "not exported");
  }
}
