package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.inexp.core.Control;
import org.inexp.core.Listener;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.inexp.plugin.PluginSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin's {@code inexp.solve}. */
class PluginSolveTest {
  private static final String REST =
      "\nexport const dimension = 1, objective = x => 0, subgradient = x => [0];";

  /** Both rows bind at (2, 1), where the profit is 13; their prices are 2 and 1. */
  private static final String PROFIT =
      """
      {sense: "max", objective: {type: "linear", c: Float64Array.of(4, 5)},
       set: {type: "polytope", A: [[1, 2], [2, 1]], b: [4, 5], lower: 0, upper: [null, Infinity]}}""";

  /** Its steps are so short that it would run for hours. */
  private static final String ENDLESS =
      """
      export const start = [1], subgradient = x => [Math.sign(x[0])];
      export function objective(x) {
        try {
          if (x[0] !== 1) inexp.solve({
            objective: {type: "norm", p: 1, b: [1000, 1000]}, set: {type: "box", lower: 0, upper: 2000},
            start: [0, 0], solver: {step: "exogenous", alpha: 0.001, maxIterations: 2e9}});
        } catch {
          return -100;
        }
        return Math.abs(x[0]);
      }
      """;

  @TempDir Path folder;
  private Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  @AfterEach
  void close() {
    loading.close();
  }

  private Problem plugin(String text) {
    return loading.load(loading.write("inner/mine.js", text)).problem();
  }

  /** Returns, as JSON, an expression in the result r of a problem. */
  private String shown(String problem, String expression) {
    plugin(
        "const r = inexp.solve(%s);\nconsole.log(JSON.stringify(%s));%s"
            .formatted(problem, expression, REST));
    return loading.log.get(loading.log.size() - 1).replace('"', '\'');
  }

  @Test
  void aLinearProgramHasItsResultByNameAndInOrder() {
    assertThat(
            shown(
                PROFIT,
                "[r.status, r.objective, [...r.x], [...r.rowMultipliers], r.multipliers, r.binding]"))
        .isEqualTo("['optimal',13,[2,1],[2,1],{'A row 1':2,'A row 2':1},['A row 1','A row 2']]");
    assertThat(shown(PROFIT, "[r.bound >= 13, r.gap < 1e-12, r.plan[0].phase, r.conditions[0]]"))
        .isEqualTo(
            "[true,true,'simplex',{'name':'A row 1','kind':'row','value':4,'lower':null,'upper':4,'slack':0,'binding':true,'multiplier':2}]");
  }

  /** x₁ is cheapest and rises to its limit of 1, x₃ stays at its floor of 2, and x₂ fills up. */
  @Test
  void linearConstraintsAndBoundsHaveTheirPrices() {
    String problem =
        """
        {objective: {type: "linear", c: [1, 3, 7]}, set: {type: "box", lower: [0, 0, 2]},
         constraints: [{name: "total", type: "linear", c: 1, equals: 5}, {name: "cap", type: "box", upper: [1, 9, 9]}]}""";

    assertThat(shown(problem, "[r.objective, r.multipliers, [...r.reducedCosts], r.binding]"))
        .isEqualTo(
            "[21,{'total':3,'cap':-2},[-2,0,4],['lower bound of x3','total','cap','cap: upper bound of x1']]");
  }

  @Test
  void aBoxAloneIsALinearProgramToo() {
    String problem =
        "{objective: {type: 'linear', c: [1, -2]}, set: {type: 'box', lower: 1, upper: 3}}";

    assertThat(shown(problem, "[r.objective, [...r.reducedCosts]]")).isEqualTo("[-5,[1,-2]]");
  }

  /** The distance from (3, 4) to the half-plane x ≤ level falls at the rate 1. */
  @Test
  void anyOtherProblemGoesToTheSolver() {
    String problem =
        "{objective: {type: 'norm', p: 2, b: [3, 4]}, constraints: [{type: 'linear', c: [1, 0], atMost: 1}]}";

    assertThat(shown(problem, "[r.status, r.objective.toFixed(4), r.rowMultipliers[0].toFixed(3)]"))
        .isEqualTo("['optimal','2.0000','-1.000']");
  }

  @ParameterizedTest
  @CsvSource({"1, -1, infeasible", "-1, 1, unbounded"})
  void aProgramWithoutAnOptimumFailsWithItsCause(int entry, int side, String cause) {
    String problem =
        "{objective: {type: 'linear', c: [-1]}, set: {type: 'polytope', A: [[%s]], b: [%s], lower: 0}}"
            .formatted(entry, side);

    assertThat(shown(problem, "[r.status, r.cause, String(r.objective), r.x.length]"))
        .isEqualTo("['failed','" + cause + "','NaN',0]");
    assertThat(loading.notices).singleElement().asString().contains("inexp.solve", cause);
  }

  /** Order x at 1 each and sell min(x, 4) at 3: the subproblem is degenerate at the optimum. */
  @Test
  void bendersCutsProveTheOptimumAndLeaveTheCountsAlone() {
    Problem problem =
        plugin(
            """
            const sales = ([x]) => inexp.solve({objective: {type: "linear", c: [-3]},
              set: {type: "polytope", A: [[1], [1]], b: [x, 4], lower: 0}});
            export const dimension = 1, set = {type: "box", lower: 0};
            export const objective = x => (console.log("call"), x[0] + sales(x).objective);
            export const subgradient = x => [1 + sales(x).rowMultipliers[0]];
            """);

    Result result = Solver.solve(problem);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(-8, within(1e-5));
    assertThat(loading.log).hasSize((int) result.objectiveCalls());
  }

  @Test
  void itReadsFilesBesideThePlugin() {
    loading.write("inner/costs.csv", "3\n2\n");

    assertThat(
            shown(
                "{objective: {type: 'linear', c: 'costs.csv'}, set: {type: 'simplex'}}",
                "r.objective"))
        .isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "problem.json"                                        | it needs a problem
          {}                                                    | "objective" is missing
          {objective: {type: "linear", c: [1, NaN]}}            | inexp.solve: entry 2 of c is NaN
          {objective: {type: "linear", c: [1, undefined]}}      | c holds undefined
          {objective: x => 0}                                   | objective holds a function
          {objective: {type: "linear", c: [1]}, sets: {}}       | Did you mean "set"
          (p => (p.objective = p))({})                          | nested too deeply
          {get objective() { return inexp.solve({}); }}         | getter
          {objective: {type: "linear", c: "../outside.csv"}}    | outside its folder
          {objective: {type: "plugin", file: "mine.js"}}        | cannot name another plugin
          {objective: {type: "linear", c: [1]}, set: {type: "plugin", file: "mine.js"}} | cannot name another plugin
          """)
  void aFaultyProblemIsBlamedOnItsCall(String problem, String words) {
    loading.write("outside.csv", "1\n");

    assertThatThrownBy(() -> plugin("\ninexp.solve(" + problem + ");" + REST))
        .hasMessageStartingWith("mine.js, line 2")
        .hasMessageContaining(words);
  }

  @Test
  @Timeout(60)
  void theOuterTimeLimitEndsItEvenIfThePluginCatchesThat() {
    Result result = Solver.solve(plugin(ENDLESS), Options.builder().timeLimit(1).build());

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.objective()).isEqualTo(1);
  }

  @Test
  @Timeout(60)
  void soDoesCancel() {
    Control control = new Control();
    try (PluginSession session = new PluginSession(control)) {
      Problem problem =
          new ProblemLoader(session, Map.of(), loading)
              .load(loading.write("mine.js", ENDLESS), Map.of(), folder)
              .problem();
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(control::cancel);

      assertThat(Solver.solve(problem, Options.defaults(), new Listener() {}, control).status())
          .isEqualTo(Status.CANCELLED);
    }
  }
}
