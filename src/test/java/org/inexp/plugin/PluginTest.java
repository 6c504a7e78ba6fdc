package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.inexp.core.ConvexSet;
import org.inexp.core.Objective;
import org.inexp.core.Problem;
import org.inexp.core.Sense;
import org.inexp.core.Vertex;
import org.inexp.plugin.PluginParameter.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest extends PluginFixture {
  private static final String OBJECTIVE = "export const objective = x => x[0];";

  @Test
  void theCompilersWarmUpSharesTheEngineWithPluginsAndGivesWayToWork() {
    assumeTrue(PluginSession.isCompiled(), "There is no compiler to warm up.");
    AtomicInteger looks = new AtomicInteger();
    assertThat(valueOf("return x[0];")).isEqualTo(3);

    PluginSession.warmUpCompiler(() -> looks.incrementAndGet() <= 2);
    assertThat(looks).hasValue(3);
    assertThat(valueOf("return x[1];")).isEqualTo(-4);
  }

  @Test
  void javaScriptIsCompiled() {
    assumeTrue(Jdk.canCompile(Runtime.version()), "Neither GraalVM set compiles on this JDK.");
    assertThat(PluginSession.isCompiled()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "export "})
  void readsModulesAndPlainScriptsAlike(String export) {
    Plugin plugin =
        load(
            """
            // The word export in a comment does not make a module.
            @const name = "Größe", description = "Text", sense = "max", start = [1, 2], optimum = 7;
            @let solution = new Float32Array([0.5, 2]);
            @var project = undefined;
            @function objective(x) { return -Math.hypot(...x); }
            @function subgradient(x, epsilon) { return [epsilon, x[1]]; }
            @const linearOracle = c => c.map(v => -Math.sign(v));
            """
                .replace("@", export));
    Problem problem = plugin.problem();

    assertThat(plugin.name()).contains("Größe");
    assertThat(plugin.description()).contains("Text");
    assertThat(plugin.solution().orElseThrow()).containsExactly(0.5, 2);
    assertThat(problem.sense()).isEqualTo(Sense.MAX);
    assertThat(problem.start().orElseThrow()).containsExactly(1, 2);
    assertThat(problem.optimum()).hasValue(7);
    assertThat(problem.objective().value(POINT)).isEqualTo(-5);
    assertThat(problem.objective().subgradient(POINT, 0.25).vector()).containsExactly(0.25, -4);
    assertThat(problem.set().projection()).isEmpty();
    assertThat(problem.set().linearOracle().orElseThrow().minimize(POINT).point())
        .containsExactly(-1, 1);
  }

  @Test
  void aVectorOfAnyLengthArrivesWholeAndMayBeKept() {
    Plugin plugin =
        load(
            """
            let kept;
            export function objective(x) { kept ??= x; return 0; }
            export function subgradient(x) { const first = kept; kept = undefined; return first; }
            """);
    for (int n = 1; n <= 9; n++) {
      double[] x = new Random(n).doubles(n).toArray();
      Objective objective = plugin.objective(n);
      objective.value(x);
      objective.value(new double[n]);
      assertThat(objective.subgradient(new double[n], 0).vector()).isEqualTo(x);
    }
  }

  @Test
  void aPluginMayOverwriteItsArgumentAndReuseItsAnswer() {
    Objective objective =
        problem(
                """
                const out = [0, 0];
                export const dimension = 2, objective = x => +(x.fill(9) instanceof Float64Array);
                export function subgradient(x) { out[0] = x[0]; x.fill(9); return out; }
                """)
            .objective();
    double[] x = {1, 2};

    assertThat(objective.value(x)).isEqualTo(1);
    double[] first = objective.subgradient(x, 0).vector();
    objective.subgradient(POINT, 0);

    assertThat(x).containsExactly(1, 2);
    assertThat(first).containsExactly(1, 0);
  }

  @Test
  void aSubgradientIsGoodForTheEpsilonAskedUnlessItStatesItsOwn() {
    Objective objective =
        problem(
                OBJECTIVE
                    + "export const dimension = 2, subgradient = (x, e) =>"
                    + " x[0] > 0 ? x : {vector: x, epsilon: e / 4};")
            .objective();

    assertThat(objective.subgradient(POINT, 2).epsilon()).isEqualTo(2);
    assertThat(objective.subgradient(new double[2], 2).epsilon()).isEqualTo(0.5);
  }

  @Test
  void anOracleMayStateItsError() {
    Vertex vertex =
        problem(
                OBJECTIVE
                    + "export const linearOracle = c => ({point: [1, 0], error: 0.5});"
                    + REST)
            .set()
            .linearOracle()
            .orElseThrow()
            .minimize(POINT);

    assertThat(vertex.point()).containsExactly(1, 0);
    assertThat(vertex.error()).isEqualTo(0.5);
  }

  @Test
  void aProjectionAlsoTellsWhatTheSetContains() {
    ConvexSet set =
        problem(OBJECTIVE + "export const project = v => v.map(e => Math.max(e, 0));" + REST).set();

    assertThat(set.projection().orElseThrow().project(POINT)).containsExactly(3, 0);
    assertThat(set.contains(POINT)).isFalse();
    assertThat(set.contains(new double[] {3, 0})).isTrue();
  }

  @Test
  void aDescribedSetGoesToTheHostAndMayFixTheDimension() {
    Problem problem =
        problem(
            OBJECTIVE
                + "export const subgradient = x => x, set = {type: 'box', upper: undefined,"
                + " lower: Float64Array.of(1, -Infinity), nested: [{on: true}]};");

    assertThat(problem.dimension()).isEqualTo(5);
    assertThat(setsBuilt)
        .containsExactly(
            Map.of(
                "type", "box",
                "lower", List.of(1.0, Double.NEGATIVE_INFINITY),
                "nested", List.of(Map.of("on", true))));
  }

  @Test
  void constraintsGetAnOracleFromTheProduct() {
    ConvexSet chord =
        problem(
                """
                export const objective = x => 0, subgradient = x => x, constraints = {
                  inequalities: [{
                    radius: 5,
                    value(x) { return x[0] ** 2 + x[1] ** 2 - this.radius ** 2; },
                    gradient: x => x.map(v => 2 * v),
                  }],
                  Aeq: [[0, 1]], beq: [3], upper: 10,
                };
                """)
            .set();

    assertThat(chord.linearOracle().orElseThrow().minimize(POINT).point())
        .containsExactly(new double[] {-4, 3}, within(1e-6));
  }

  @Test
  void parametersTakeTheTypeOfTheirDefault() {
    Plugin plugin =
        load(
            """
            console.log(inexp.param("n", 3) + 1, inexp.param("on", true), inexp.param("s", "a") + 1,
                        inexp.param("left", 0.5));
            const later = () => inexp.param('late', 1);
            """,
            Map.of("n", " 1e2", "on", "FALSE", "s", "7"));

    assertThat(log).containsExactly("101 false 71 0.5");
    assertThat(plugin.parameters())
        .hasSize(4)
        .endsWith(
            new PluginParameter("s", Kind.STRING, "a", "7"),
            new PluginParameter("left", Kind.NUMBER, "0.5", "0.5"));
    assertThat(session.mayDeclare("late")).isTrue();
    assertThat(session.mayDeclare("lat")).isFalse();
  }

  @Test
  void parametersAreKnownAfterAFailedLoad() {
    SourceException fault = faultOf(() -> load("\ninexp.param('n', 3);", Map.of("n", "0,5")));

    assertThat(fault).hasMessageContainingAll("mine.js, line 2", "\"0,5\"", "a number");
    assertThat(session.parameters()).extracting(PluginParameter::name).containsExactly("n");
  }

  @Test
  void importsAndReadsFilesInAndBelowItsFolder() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("lib/a.js"), "export { two } from '../b.mjs';");
    Files.writeString(folder.resolve("b.mjs"), "export const two = 'ä€'.length;");
    Files.writeString(folder.resolve("lib/m.csv"), "1,2\n3,4");

    load(
        """
        import { two } from "./lib/a.js";
        const late = await import("./b.mjs");
        console.log(two, late.two, inexp.readMatrix("lib/m.csv"), inexp.readText("lib/m.csv").length);
        """);

    assertThat(log).containsExactly("2 2 [[1, 2], [3, 4]] 7");
  }

  @Test
  void aModuleMayAwaitAtItsTopLevel() {
    assertThat(problem("const v = await 4; export const objective = x => v;" + REST).objective())
        .returns(4.0, objective -> objective.value(POINT));
  }

  @Test
  void logsValuesReadablyAndWithoutControlCharacters() {
    load("console.log('a', {b: ['c', null]}, new Float64Array(2)); console.warn('x\\ny\\x1b[2J')");

    assertThat(log).containsExactly("a {b: [\"c\", null]} [0, 0]", "x", "y\uFFFD[2J");
  }

  @Test
  void randomNumbersAreUniformAndRepeatable() {
    load(
        """
        const draw = (seed, count) => Array.from({length: count}, inexp.random(seed));
        const u = draw(1, 4000), v = draw(2, 4000), mean = f => u.reduce((s, e, i) => s + f(e, i), 0) / 4000;
        console.log(mean(e => e)); console.log(mean(e => e * e)); console.log(mean((e, i) => e * v[i]));
        console.log(u.every(e => e >= 0 && e < 1), draw(1, 1)[0] === u[0], Math.random() === draw(0, 1)[0]);
        """);

    // The moments of independent uniform numbers, to four standard errors.
    assertThat(Double.parseDouble(log.get(0))).isCloseTo(1 / 2.0, within(0.02));
    assertThat(Double.parseDouble(log.get(1))).isCloseTo(1 / 3.0, within(0.02));
    assertThat(Double.parseDouble(log.get(2))).isCloseTo(1 / 4.0, within(0.015));
    assertThat(log.get(3)).isEqualTo("true true true");
  }

  @Test
  void pluginsShareNothing() {
    load("globalThis.left = 1; Array.prototype.extra = 1;");
    load("console.log(typeof left, typeof [].extra)");

    assertThat(log).containsExactly("undefined undefined");
  }

  @Test
  void onlyAModuleNamesItsVariables() {
    assertThat(load("export const labels = ['a', 'b'];").labels()).contains(List.of("a", "b"));
    assertThat(load("const labels = [1, -1];").labels()).isEmpty();
  }
}
