package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inexp.core.Estimate;
import org.inexp.core.Objective;
import org.inexp.core.Piece;
import org.inexp.core.Subproblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms, rough values, lists of cuts, sparse vectors and primal solutions. */
class PluginSubproblemTest extends PluginFixture {
  private static final String SPARSE_TERMS =
      """
      export const dimension = 2;
      export const terms = [0, 1, 0].map((i, k) => ({
        weight: k + 1,
        objective(x) { %s; return this.weight * Math.abs(x[i]); },
        subgradient(x) { return {indices: [i], values: [this.weight * Math.sign(x[i])]}; },
      }));
      """;

  private Subproblem subproblem(String text) {
    return (Subproblem) problem(text).objective();
  }

  private Subproblem answering(String answer) {
    return subproblem(
        "export const dimension = 2, objective = x => 0;\nexport const subgradient = x => "
            + answer);
  }

  @Test
  void termsAddUpAndSeeTheirOwnObject() {
    Objective f = problem(SPARSE_TERMS.formatted("")).objective();

    assertThat(f.value(POINT)).isEqualTo(3 + 8 + 9);
    assertThat(f.subgradient(POINT, 0).vector()).containsExactly(4, -2);
  }

  @Test
  void sparseTermsShareOneCopyOfEachPoint() {
    String count = "(globalThis.seen ??= new Set()).add(x); console.log(seen.size)";
    Objective f = problem(SPARSE_TERMS.formatted(count)).objective();
    double[] x = {1, 1};
    f.evaluate(x, 0);
    int copies = Integer.parseInt(log.get(log.size() - 1));
    x[0] = -5;

    assertThat(f.evaluate(x, 0).value()).isEqualTo(5 + 2 + 15);
    assertThat(log).last().isEqualTo(String.valueOf(copies + 1));
  }

  @Test
  void aTermThatChangesTheSharedPointIsCaughtBeforeTheSumIsUsed() {
    Objective f = problem(SPARSE_TERMS.formatted("if (k === 1) x[0] = 0")).objective();

    assertThat(faultOf(() -> f.evaluate(POINT, 0)))
        .hasMessageStartingWith("mine.js, line 2: A term changed x[0]");
  }

  @Test
  void denseTermsMayOverwriteTheirPoint() {
    Objective f =
        problem(
                """
                const term = {objective: x => (x[0] *= 2), subgradient: x => x.fill(0).fill(2, 0, 1)};
                const dimension = 2, terms = [term, term];
                """)
            .objective();

    assertThat(f.evaluate(POINT, 0).value()).isEqualTo(12);
    assertThat(f.evaluate(POINT, 0).value()).isEqualTo(12);
  }

  @Test
  void aListMixesEveryFormOfCut() {
    List<Piece> pieces =
        answering(
                """
                [{vector: [1, 2], primal: [7]},
                 {vector: {indices: Int32Array.of(1), values: [5]}, epsilon: 3, primal: Uint8Array.of(8)},
                 {indices: [], values: [], epsilon: 4, primal: [9]}]""")
            .pieces(POINT, 0.5);

    assertThat(pieces)
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(
            new Piece(null, new double[] {1, 2}, 0.5, new double[] {7}),
            new Piece(new int[] {1}, new double[] {5}, 3, new double[] {8}),
            new Piece(new int[0], new double[0], 4, new double[] {9}));
  }

  @Test
  void anAnswerHoldsNothingOfAnEarlierOneEvenOfAFaultyOne() {
    Subproblem f = answering("[[[1, 2]], [[0, 3], [4, null]], [[0, 0], [0, 0]]][x[0]]");
    f.pieces(new double[] {0, 0}, 0);

    assertThat(faultOf(() -> f.pieces(new double[] {1, 0}, 0))).hasMessageContaining("null");
    assertThat(f.pieces(new double[] {2, 0}, 0))
        .hasSize(2)
        .allSatisfy(piece -> assertThat(piece.values()).containsExactly(0, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x, tolerance) => ({value: x[0], error: tolerance / 2})",
        "(x, gap) => { const error = gap / 2, value = x[0]; return {error, value}; }"
      })
  void aRoughObjectiveIsToldTheTolerance(String function) {
    assertThat(subproblem("export const objective = " + function + REST).estimate(POINT, 0.5))
        .isEqualTo(new Estimate(3, 0.25));
  }

  @Test
  void oneWithADefaultIsToldOnceItHasReportedAnError() {
    Subproblem f =
        subproblem("export const objective = (x, error = 0) => ({value: 1, error})" + REST);

    assertThat(f.estimate(POINT, 0.5).error()).isZero();
    assertThat(f.estimate(POINT, 0.5).error()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x, scale = 2) => scale * x[0]",
        "(...all) => 2 * all.length * all[0][0]",
        "function (x) { return 2 * arguments.length * x[0]; }",
        "(x, tolerance) => (tolerance === undefined ? 2 : tolerance) * x[0]"
      })
  void aSecondParameterWithAnotherMeaningIsLeftAlone(String function) {
    Subproblem f = subproblem("export const objective = " + function + REST);

    assertThat(f.estimate(POINT, 0.5)).isEqualTo(Estimate.exact(6));
    assertThat(f.estimate(POINT, 0.5)).isEqualTo(Estimate.exact(6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"terms = 5", "terms = [{}]", "term = []", "TERMS = []"})
  void besideAnObjectiveTheNameTermsIsThePluginsOwn(String definition) {
    String text = "export const objective = x => 1, " + definition + REST;

    assertThat(problem(text).objective().value(POINT)).isEqualTo(1);
    assertThat(problem(text.replace("export ", "")).objective().value(POINT)).isEqualTo(1);
  }

  @Test
  void aPrimalThatMeansSomethingElseIsLeftOutWithOneNotice() {
    Subproblem f = answering("({vector: x, primal: 12.5})");
    f.pieces(POINT, 0);

    assertThat(f.pieces(POINT, 0).get(0).primal()).isEmpty();
    assertThat(log).singleElement().asString().contains("line 2", "primal", "left out");
  }

  @Test
  void aConstraintRefusesARoughValue() {
    Objective g =
        load("export const objective = x => ({value: 1, error: 0.5})" + REST).constraintFunction(2);

    assertThat(faultOf(() -> g.value(POINT))).hasMessageContainingAll("line 1", "must be exact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {value: 1, eror: 0}    | x                                 | 3 | objective returned {value, eror}, which has no error
          {value: 1, error: -1}  | x                                 | 3 | objective returned -1 as its error
          {value: NaN, error: 0} | x                                 | 3 | objective returned NaN at [3, -4]
          {value: [], error: 0}  | x                                 | 3 | objective returned an array as its value
          {cost: 1}              | x                                 | 3 | objective returned an object; it must return a number or {value, error}
          0 | []                                                     | 4 | subgradient returned an empty list
          0 | {indices: [2], values: [1]}                            | 4 | subgradient returned 2 as indices[0]; an index must be a whole number from 0 to 1
          0 | {indices: [0, 0.5], values: [1, 1]}                    | 4 | subgradient returned 0.5 as indices[1]
          0 | {indices: [-1], values: [1]}                           | 4 | subgradient returned -1 as indices[0]
          0 | {indices: [null], values: [1]}                         | 4 | subgradient returned null at index 0 of indices
          0 | {indices: [0], values: [1, 2]}                         | 4 | subgradient returned 1 indices but 2 values
          0 | {indices: [0], values: [NaN]}                          | 4 | subgradient returned NaN at index 0 of values
          0 | {vector: {index: [0], values: [1]}}                    | 4 | subgradient returned an object as its vector
          0 | [x, {vector: x, eps: 1}]                               | 4 | subgradient (entry 1 of its list) returned eps but no epsilon
          0 | [x, [1]]                                               | 4 | subgradient (entry 1 of its list) returned an array of length 1
          0 | [x, null]                                              | 4 | subgradient (entry 1 of its list) returned null
          0 | {vector: x, primal: [[1]]}                             | 4 | subgradient returned a primal that is no flat list
          0 | {vector: x, primal: [1 / 0]}                           | 4 | subgradient returned Infinity at index 0 of primal
          0 | [{vector: x, primal: [1]}, {vector: x, primal: x}]     | 4 | subgradient returned a primal of length 2 after a primal of length 1
          0 | [{vector: x, primal: [1]}, x]                          | 4 | subgradient returned no primal after a primal of length 1
          """)
  void aFaultyAnswerNamesItsTerm(String value, String slope, int line, String words) {
    Objective f =
        problem(
                """
                export const dimension = 2;
                export const terms = [{objective: x => 0, subgradient: x => [0, 0]}, {
                  objective: x => (%s),
                  subgradient: x => (%s)}];
                """
                    .formatted(value, slope))
            .objective();

    assertThat(faultOf(() -> f.evaluate(POINT, 0)))
        .hasMessageStartingWith("mine.js, line " + line + ": terms[1]." + words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export const terms = [];                             | terms is an empty list
          export const terms = {};                             | terms is an object; it must be an array
          export const terms = [x => 0];                       | terms[0] is a function; it must be an object
          export const terms = [{objective: x => 0}];          | terms[0] has no function subgradient
          export const terms = [{objective: 1}];               | terms[0].objective is 1; it must be a function
          export const Terms = [];                             | Did you mean terms?
          const terms = [];                                    | put export in front of that
          export const terms = [], subgradient = x => x;       | or else terms alone
          """)
  void faultyTerms(String definition, String words) {
    assertThat(faultOf(() -> problem(definition + "\nexport const dimension = 2;")))
        .hasMessageContainingAll("mine.js", words);
  }
}
