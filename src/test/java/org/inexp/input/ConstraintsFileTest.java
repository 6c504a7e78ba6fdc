package org.inexp.input;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inexp.core.Constraint;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.core.internal.model.ConvexFunction;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsFileTest {
  private static final double[] POINT = {3, -4};
  private static final String PLUGIN =
      "export const objective = x => x[0], subgradient = x => [1, 0], dimension = 2;\n";

  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
    loading.write("convex.js", PLUGIN);
    loading.write("concave.js", PLUGIN + "export const sense = 'max';");
  }

  private static String problemWith(String constraints) {
    return "{'dimension': 2, 'objective': {'type': 'norm', 'p': 1}, 'constraints': [\n"
        + constraints
        + "]}";
  }

  private List<Constraint> constraints(String list) {
    return loading.load(problemWith(list)).problem().constraints();
  }

  @Test
  void keepsTheOrderTheNamesAndTheLevels() {
    assertThat(
            constraints(
                """
                {'type': 'norm', 'p': 2, 'atMost': 5, 'name': 'size'},
                {'type': 'linear', 'c': [1, 2], 'atLeast': -1},
                {'type': 'linear', 'c': 1, 'equals': 2, 'atMost': null},
                {'type': 'box', 'upper': 3, 'name': 'caps'}"""))
        .extracting(Constraint::name, Constraint::lower, Constraint::upper)
        .containsExactly(
            tuple(Optional.of("size"), NEGATIVE_INFINITY, 5.0),
            tuple(Optional.empty(), -1.0, POSITIVE_INFINITY),
            tuple(Optional.empty(), 2.0, 2.0),
            tuple(Optional.of("caps"), NEGATIVE_INFINITY, POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'type': 'norm', 'p': 2, 'atMost': 1                                            | 5   | false
          'type': 'linear', 'c': [1, 2], 'atLeast': 1                                    | -5  | true
          'type': 'sum', 'terms': [{'type': 'linear', 'c': 1, 'weight': 3}], 'equals': 1 | -3  | true
          'type': 'quadratic', 'Q': [[2, 0], [0, 1]], 'atMost': 1                        | 17  | false
          'type': 'quadratic', 'Q': [[-2, 0], [0, -1]], 'c': [1, 0], 'atLeast': 1        | -14 | false
          'type': 'plugin', 'file': 'convex.js', 'atMost': 1                             | 3   | false
          'type': 'plugin', 'file': 'concave.js', 'atLeast': 1                           | 3   | false
          """)
  void aFunctionIsTheUsersOwn(String keys, double value, boolean affine) {
    Objective g = constraints("{" + keys + "}").get(0).function().orElseThrow();
    assertThat(g.value(POINT)).isEqualTo(value);
    assertThat(ConvexFunction.of(g).kind() == ConvexFunction.Kind.AFFINE).isEqualTo(affine);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'type': 'box', 'upper': 2
          'type': 'polytope', 'A': [[1, 0]], 'b': 2
          'type': 'simplex'
          'type': 'ball', 'p': 2, 'radius': 2
          'type': 'ellipsoid', 'Q': [[1, 0], [0, 1]], 'center': 0
          'type': 'second-order-cone'
          """)
  void aSetHoldsOnePointAndNotAnother(String keys) {
    var set = constraints("{" + keys + "}").get(0).set().orElseThrow();
    assertThat(set.contains(new double[] {0.75, 0.25})).isTrue();
    assertThat(set.contains(POINT)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'norm', 'p': 2, 'atLeast': 1}                               | not convex: atLeast needs a concave
          {'type': 'norm', 'p': 2, 'equals': 1}                                | not convex: equals needs a linear
          {'type': 'sum', 'terms': [{'type': 'norm', 'p': 1}], 'atLeast': 1}   | not convex
          {'type': 'max', 'terms': [{'type': 'linear', 'c': 1}, {'type': 'linear', 'c': 2}], 'equals': 1} | not convex
          {'type': 'quadratic', 'Q': [[1, 0], [0, 1]], 'equals': 1}            | not convex: equals
          {'type': 'quadratic', 'Q': [[1, 0], [0, 1]], 'atLeast': 1}           | not convex: atLeast needs a concave function, but Q is not negative
          {'type': 'quadratic', 'Q': [[1, 2], [2, 1]], 'atMost': 1}            | not convex: atMost needs a convex function, but Q is not positive
          {'type': 'plugin', 'file': 'concave.js', 'atMost': 1}                | not convex
          {'type': 'plugin', 'file': 'convex.js', 'equals': 1}                 | not convex
          {'type': 'norm', 'p': 2}                                             | has no limit
          {'type': 'norm', 'p': 2, 'atmost': 1}                                | Did you mean "atMost"?
          {'type': 'norm', 'p': 2, 'max': 1}                                   | Did you mean "atMost"?
          {'type': 'linear', 'c': 1, 'atMost': 2, 'atLeast': 1}                | write two constraints
          {'type': 'linear', 'c': 1, 'atMost': 'inf'}                          | a finite number
          {'type': 'linear', 'c': [1, 2, 3], 'atMost': 1}                      | c has 3 entries
          {'type': 'sum', 'terms': [{'type': 'linear', 'c': 1, 'atMost': 1}], 'atMost': 1} | belongs to an entry of "constraints"
          {'c': 1, 'atMost': 1, 'name': 'a'}                                   | "type" is missing
          {'type': 'ball', 'p': 2, 'atMost': 1}                                | A set takes no atMost
          {'type': 'k-sparse', 'k': 1, 'radius': 1}                            | Make it the problem's "set"
          {'type': 'boxx'}                                                     | Did you mean "box"?
          {'type': 'simplex', 'name': ' '}                                     | name is empty
          {'type': 'simplex', 'name': 'a'}, {'type': 'box', 'name': 'a'}       | Two constraints are named "a"
          'simplex'                                                            | must be an object
          """)
  void refusesAFaultyConstraintAtItsPlace(String list, String words) {
    assertThat(loading.fault(problemWith(list))).hasMessageContainingAll("line 2", words);
  }

  @Test
  void asksForBracketsAroundASingleConstraint() {
    assertThat(
            loading.fault("{'objective': {'type': 'linear', 'c': [1]}, 'constraints': {'a': 1}}"))
        .hasMessageContaining("even for one constraint");
  }

  @Test
  void aConstraintAloneMayNameTheVariablesAndItsFileIsRecorded() {
    Path means = loading.write("means.csv", "gold,bonds\n1,2\n");
    Path file =
        loading.write(
            "p.json",
            """
            {"sense": "max", "objective": {"type": "linear", "c": 1},
             "constraints": [{"type": "norm", "p": 1, "b": "means.csv", "atMost": 1}]}""");
    ProblemLoader loader = loading.loader(Map.of());
    Problem problem = loader.load(file, Map.of(), folder).problem();
    assertThat(problem.dimension()).isEqualTo(2);
    assertThat(problem.sense()).isEqualTo(Sense.MAX);
    assertThat(problem.label(1)).isEqualTo("bonds");
    assertThat(loader.checksums()).containsOnlyKeys(means.toString());
  }

  @Test
  void refusesColumnsInAnotherOrderThanTheObjectives() {
    loading.write("c.csv", "gold,bonds\n1,2\n");
    loading.write("d.csv", "bonds,gold\n1,2\n");
    assertThat(
            loading.fault(
                """
                {'objective': {'type': 'linear', 'c': 'c.csv'},
                 'constraints': [{'type': 'linear', 'c': 'd.csv', 'atMost': 1}]}"""))
        .hasMessageContainingAll("line 2", "Put both in one order");
  }

  @Test
  void aPluginsSetBringsItsSideConstraintsButNotIntoAProduct() {
    loading.write(
        "c.js",
        PLUGIN
            + "export const set = {type: 'simplex'}, constraints = {inequalities:"
            + " [{name: 'own', value: objective, subgradient}]};");
    String set = "{'type': 'plugin', 'file': 'c.js'}";
    String start = "{'objective': {'type': 'norm', 'p': 1}, 'constraints': [{'type': 'box'}], ";
    assertThat(loading.load(start + "'set': " + set + "}").problem().constraints())
        .extracting(Constraint::name)
        .containsExactly(Optional.empty(), Optional.of("own"));
    assertThat(loading.fault(start + "'set': {'type': 'product', 'sets': [" + set + "]}}"))
        .hasMessageContaining("a block of a product cannot");
  }
}
