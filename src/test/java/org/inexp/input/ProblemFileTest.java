package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Sense;
import org.inexp.input.part.Shape;
import org.inexp.input.source.ProblemSummary;
import org.inexp.plugin.SourceException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
  private static final String NORM = "'objective': {'type': 'norm', 'p': 1}";
  private static final String MAXIMISING_MPS =
      "NAME\nOBJSENSE MAX\nROWS\n N f\n L r\nCOLUMNS\n a f 1 r 1\n b f 3 r 2\nRHS\n r 4 f -10\nENDATA\n";

  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'norm', 'p': 2}                                                  | 5
          {'type': 'norm', 'p': 'inf', 'b': 1}                                      | 5
          {'type': 'norm', 'p': 1, 'A': [[1, 1], [2, 0]], 'b': [1, 2]}              | 6
          {'type': 'max-affine', 'A': [[1, 1], [2, 0]], 'b': [8, 0]}                | 7
          {'type': 'quantile', 'tau': 0.25, 'A': [[1, 0], [0, 1]], 'b': [1, 0]}     | 2.5
          {'type': 'hinge', 'A': [[1, 0], [0, 1]], 'b': [2, 7]}                     | 9
          {'type': 'hinge', 'A': [[1, 0], [0, 1]], 'b': ['apple', 'Banana']}        | 9
          {'type': 'hinge', 'A': [[1, 0], [0, 1]], 'b': [true, false]}              | 0
          {'type': 'cvar', 'alpha': 0.5, 'A': [[1, 0], [0, 1]]}                     | 4
          {'type': 'linear', 'c': 2}                                                | -2
          {'type': 'quadratic', 'Q': [[2, 0], [0, 1]], 'c': [[1], [0]]}             | 20
          {'type': 'sum', 'terms': [{'type': 'norm', 'p': 1, 'weight': 2}, {'type': 'linear', 'c': 1}]} | 13
          {'type': 'max', 'terms': [{'type': 'norm', 'p': 1}, {'type': 'norm', 'p': 2, 'weight': 2}]}   | 10
          """)
  void objectivesHaveTheirValueAtThreeMinusFour(String objective, double value) {
    assertThat(loading.value(objective, 3, -4)).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'box', 'lower': [-1, '-inf'], 'upper': [null, 2]}   | 9 | -9 | 0 | 3
          {'type': 'simplex', 'radius': 2}                             | 1 | 1 | 0.5 | 0.5
          {'type': 'ball', 'p': 1, 'radius': 1, 'center': 2}           | 2.5 | 2.5 | 2.6 | 2.6
          {'type': 'ellipsoid', 'Q': [[1, 0], [0, 4]], 'center': 0, 'nonnegative': true} | 0.9 | 0 | -0.5 | 0
          {'type': 'second-order-cone'}                                | 2 | -1 | 1 | 2
          {'type': 'k-sparse', 'k': 1, 'radius': 2}                    | 1 | -1 | 2 | 1
          {'type': 'polytope', 'A': [[1, 0]], 'b': 1, 'Aeq': [[1, 1]], 'beq': 2} | 0 | 2 | 0 | 1
          {'type': 'polytope', 'A': [[1, 0]], 'b': 1, 'Aeq': [[1, 1]], 'beq': 2} | 1 | 1 | 2 | 0
          {'type': 'product', 'sets': [{'type': 'simplex'}, {'type': 'box', 'upper': [0]}]} | 1 | -5 | 1 | 5
          """)
  void setsHoldOnePointAndNotAnother(
      String json, double in1, double in2, double out1, double out2) {
    ConvexSet set =
        loading.load("{'dimension': 2, " + NORM + ", 'set': " + json + "}").problem().set();
    assertThat(set.contains(new double[] {in1, in2})).isTrue();
    assertThat(set.contains(new double[] {out1, out2})).isFalse();
  }

  @Test
  void readsEveryOptionalKeyWithCommentsAndTrailingCommas() {
    LoadedProblem loaded =
        loading.load(
            """
            // A comment.
            {'name': 'N', 'description': 'D', /* another */ 'start': [1, 2, 3,], 'optimum': 0,
             'solution': 0, 'objective': {'type': 'norm', 'p': 1.0,},
             'solver': {'tol': 1e-8, 'method': 'subgradient'},}""");
    assertThat(loaded.name()).isEqualTo("N");
    assertThat(loaded.description()).isEqualTo("D");
    assertThat(loaded.problem().start().orElseThrow()).containsExactly(1, 2, 3);
    assertThat(loaded.problem().optimum()).hasValue(0);
    assertThat(loaded.solution().orElseThrow()).containsExactly(0, 0, 0);
    assertThat(loaded.solverOptions())
        .containsOnly(entry("tol", "1e-8"), entry("method", "subgradient"));
    assertThat(loaded.javaScript()).isEqualTo(LoadedProblem.JavaScript.UNUSED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void readsAProblemFileInAnyUsualEncoding(String charset) throws IOException {
    String json = "{'name': 'Größe in €',\r'dimension': 1, " + NORM + "}";
    Path file =
        Files.write(
            folder.resolve("p.JSON"), json.replace('\'', '"').getBytes(Charset.forName(charset)));
    assertThat(loading.load(file).name()).isEqualTo("Größe in €");
    assertThat(ProblemSummary.of(file).name()).isEqualTo("Größe in €");
  }

  @Test
  void matrixVariablesHaveAShapeAndTakeMatricesAsVectors() {
    LoadedProblem loaded =
        loading.load(
            """
            {'objective': {'type': 'completion', 'entries': [[1, 3, 5], [2, 1, 0]]},
             'set': {'type': 'nuclear-ball', 'rows': 2, 'columns': 3, 'radius': 99},
             'start': [[1, 2, 3], [4, 5, 6]]}""");
    assertThat(loaded.shape()).hasValue(new Shape(2, 3));
    assertThat(loaded.problem().objective().value(loaded.problem().start().orElseThrow()))
        .isEqualTo(6);
  }

  @Test
  void completionCountsAZeroThatAMatrixMarketFileStates() {
    loading.write("e.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 0\n2 2 1\n");
    assertThat(loading.value("{'type': 'completion', 'entries': 'e.mtx'}", 1, 2, 3, 4))
        .isEqualTo(5);
  }

  @Test
  void dataLabelsTheVariables() {
    loading.write("sub/t.csv", "id,Air Flow,y,heat\nA,1,10,2\nB,3,20,4\n");
    LoadedProblem loaded =
        loading.load(
            "{'objective': {'type': 'norm', 'p': 1, 'data': {'file': 'sub\\\\t.csv', 'target': 'Y', 'ignore': ['id'], 'intercept': true}}}");
    assertThat(loaded.labels()).containsExactly("Air Flow", "heat", "intercept");
    assertThat(loaded.problem().objective().value(new double[] {1, 0, 2})).isEqualTo(7 + 15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"no\nyes\n", "class\nno\nyes\n", "no,yes", "y\n0\n1\n"})
  void classLabelsMayComeFromAFile(String labels) {
    loading.write("b.csv", labels);
    assertThat(loading.value("{'type': 'hinge', 'A': [[1, 0], [0, 1]], 'b': 'b.csv'}", 3, -4))
        .isEqualTo(9);
  }

  @Test
  void aLibsvmFileMayOmitTheLastVariables() {
    loading.write("d.svm", "1 1:2\n");
    String data = "{'file': 'd.svm', 'intercept': true}";
    assertThat(loading.value("{'type': 'norm', 'p': 1, 'data': " + data + "}", 3, 100, 5))
        .isEqualTo(10);
    assertThat(loading.notices).singleElement().asString().contains("columns of zeros");
  }

  @Test
  void refusesTwoTablesThatOrderTheSameColumnsDifferently() {
    loading.write("a.csv", "x,y\n1,2\n");
    loading.write("b.csv", "y,x\n1,2\n");
    assertThat(
            loading.fault(
                "{'objective': {'type': 'max-affine', 'A': 'a.csv'}, 'set': {'type': 'hull', 'points': 'b.csv'}}"))
        .hasMessageContaining("one order");
  }

  @Test
  void anMpsFileGivesObjectiveConstantSenseAndNames() {
    loading.write("p.mps", MAXIMISING_MPS);
    String parts =
        "'objective': {'type': 'linear'}, 'set': {'type': 'polytope', 'file': 'p.mps', 'lower': -5, 'upper': 1}";
    LoadedProblem loaded = loading.load("{" + parts + "}");
    assertThat(loaded.problem().sense()).isEqualTo(Sense.MAX);
    assertThat(loaded.problem().objective().value(new double[] {1, 1})).isEqualTo(14);
    assertThat(loaded.labels()).containsExactly("a", "b");
    assertThat(loaded.problem().set().contains(new double[] {1, 1})).isTrue();
    assertThat(loaded.problem().set().contains(new double[] {2, 0})).isFalse();
    assertThat(loaded.problem().set().contains(new double[] {-1, 0})).isFalse();
    assertThat(loading.load("{'sense': 'min', " + parts + "}").problem().sense())
        .isEqualTo(Sense.MIN);
    assertThat(loading.notices).anyMatch(notice -> notice.contains("sense wins"));
  }

  @Test
  void theSenseOfAnMpsFileBelongsToItsObjectiveOnly() {
    loading.write("p.mps", MAXIMISING_MPS);
    String set = "'set': {'type': 'polytope', 'file': 'p.mps'}";
    assertThat(loading.load("{" + NORM + ", " + set + "}").problem().sense()).isEqualTo(Sense.MIN);
    assertThat(
            loading.fault(
                "{'objective': {'type': 'sum', 'terms': [{'type': 'linear'}, {'type': 'norm', 'p': 1}]}, "
                    + set
                    + "}"))
        .hasMessageContainingAll("maximises", "convex");
  }

  @Test
  void aQuadraticCanBeMaximisedOnlyIfItIsConcave() {
    String problem =
        "{'sense': 'max', 'objective': {'type': 'quadratic', 'Q': [[-2, Z], [Z, -2]], 'c': [1, 0]}}";
    Objective concave = loading.load(problem.replace("Z", "0")).problem().objective();
    assertThat(concave.value(new double[] {1, 2})).isEqualTo(-4);
    assertThat(concave.subgradient(new double[] {1, 2}, 0).vector()).containsExactly(-1, -4);
    assertThatThrownBy(
            () ->
                loading.load(problem.replace("Z", "3")).problem().objective().value(new double[2]))
        .hasMessageContaining("negative semidefinite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'objectiv': {}                                                    | Did you mean "objective"?
          'objective': {'typ': 'norm'}                                      | Did you mean "type"?
          'objective': {'p': 1}                                             | "type" is missing
          'objective': {'type': 'nrom'}                                     | Did you mean "norm"?
          'objective': {'type': 'norm'}                                     | "p" is missing from the norm objective
          'objective': {'type': 'norm', 'p': '1'}                           | without quotes
          'objective': {'type': 'norm', 'p': 0.5, 'b': [1]}                 | 0.5
          'objective': {'type': 'norm', 'p': 1, 'p': 2}                     | already given on line 2
          'objective': {'type': 'norm', 'p': 1, 'a': [[1]]}                 | Did you mean "A"?
          'objective': {'type': 'norm', 'p': 1, 'A': [1, 2]}                | list of rows
          'objective': {'type': 'norm', 'p': 1, 'A': [[1, 2], [3]]}         | row 2 of A has 1 entry
          'objective': {'type': 'norm', 'p': 1, 'A': [[1]], 'b': [1, 2]}    | b has 2 entries, but A has 1 row
          'objective': {'type': 'norm', 'p': 1, 'b': [1, null]}             | entry 2 of b is null
          'objective': {'type': 'norm', 'p': 1, 'b': [1, NaN]}              | NaN
          'objective': {'type': 'norm', 'p': 1, 'b': [1e999]}               | finite
          'objective': {'type': 'norm', 'p': 1, 'b': []}                    | empty list
          'objective': {'type': 'norm', 'p': 1, 'b': 'tabel.csv'}           | Did you mean "table.csv"?
          'objective': {'type': 'norm', 'p': 1, 'b': 'table'}               | Did you mean "table.csv"?
          'objective': {'type': 'norm', 'p': 1, 'b': 'cable.npy'}           | File names start from
          'objective': {'type': 'norm', 'p': 1, 'b': 'https://example.org/b.csv'} | Download the file
          NORM, 'set': [{'type': 'simplex'}, {'type': 'box'}]               | For an intersection
          NORM, 'set': {'type': 'box', 'lower': -inf}                       | "-inf", in quotes
          NORM, 'set': {'type': 'polytope', 'A_ub': [[1]]}                  | Did you mean "A"?
          'objective': {'type': 'norm', 'p': 1, 'b': 'table.csv'}           | one row or one column
          'objective': {'type': 'norm', 'p': 1, 'weight': 2}                | Unknown key "weight"
          'objective': {'type': 'hinge', 'data': {'file': 'table.csv'}}     | needs a "target"
          'objective': {'type': 'hinge', 'data': {'file': 'table.csv', 'target': 'incom'}} | Did you mean "income"?
          'objective': {'type': 'hinge', 'A': [[1], [2], [3]], 'b': [0, 1, 2]} | third label
          'objective': {'type': 'cvar', 'alpha': 0.5, 'data': {'file': 'table.csv', 'target': 1}} | use "ignore"
          'objective': {'type': 'linear'}                                   | needs "c"
          'objective': {'type': 'quadratic', 'Q': [[1, 2]]}                 | square
          'objective': {'type': 'sum', 'terms': [{'type': 'norm', 'p': 1, 'weight': -1}]} | at least 0
          'objective': {'type': 'completion', 'entries': [[0, 1, 1]]}, 'set': {'type': 'birkhoff', 'size': 2} | i is 0
          NORM, 'sense': 'max'                                              | the norm objective is convex
          NORM, 'dimension': 2, 'start': [1, 2, 3]                          | start has 3 entries, but dimension is 2
          NORM, 'set': {'type': 'ball', 'p': 2, 'raduis': 1}                | Did you mean "radius"?
          NORM, 'set': {'type': 'box', 'lower': [1], 'upper': 0}            | lower
          NORM, 'set': {'type': 'product', 'sets': [{'type': 'simplex'}, {'type': 'simplex'}]} | Add "dimension"
          NORM, 'solver': {'abs-tol': 1}                                    | Did you mean "absTol"?
          NORM, 'solver': {'step': 'polyack'}                               | Did you mean "polyak"?
          NORM 'dimension': 2                                               | A comma
          NORM, dimension: 2                                                | double quotes
          NORM, “dimension”: 2                                              | straight quotes
          NORM, 'name': True                                                | lower case
          NORM, 'start': 'C:\\data\\x.csv'                                  | write / instead
          """)
  void faultsNameTheirLineAndTheCure(String members, String expected) {
    loading.write("table.csv", "income,y\n1,2\n3,4\n");
    SourceException fault = loading.fault("{\n" + members.replace("NORM", NORM) + "\n}");
    assertThat(fault)
        .hasMessageContaining(expected)
        .hasMessageStartingWith("problem.json, line 2, column");
    assertThat(fault.file()).isEqualTo(folder.resolve("problem.json"));
  }

  @Test
  void aFaultPointsAtItsColumn() {
    SourceException fault = loading.fault("{\r\n  " + NORM + ",\r\n    'sett': {}}");
    assertThat(fault.line()).isEqualTo(3);
    assertThat(fault.column()).isEqualTo(5);
    assertThat(loading.fault("{\n" + NORM + ",\n'set': "))
        .hasMessageContainingAll("line 3", "ends too early");
    assertThat(loading.fault("{" + NORM + "}")).hasMessageContaining("Add \"dimension\"");
  }

  @Test
  void storedSourcesStandInForAFileThatIsGone() throws IOException {
    Path data = loading.write("b.csv", "1\n2\n");
    Path file =
        loading.write("p.json", "{\"objective\": {\"type\": \"linear\", \"c\": \"b.csv\"}}");
    ProblemLoader first = loading.loader(Map.of());
    first.load(file, Map.of(), folder);
    // From sha256sum.
    assertThat(first.checksums())
        .containsOnly(
            entry(
                data.toString(),
                "a6e2b7a040683432de03a18fd8a1939a2fdf82585b364bfc874bdd4095c4cae1"));
    Files.delete(file);
    LoadedProblem again = loading.loader(first.sources()).load(file, Map.of(), folder);
    assertThat(again.problem().objective().value(new double[] {1, 1})).isEqualTo(3);
    assertThat(again.name()).isEqualTo("p");
  }
}
