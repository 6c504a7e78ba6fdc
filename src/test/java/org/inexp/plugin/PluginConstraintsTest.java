package org.inexp.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.inexp.core.Constraint;
import org.inexp.core.Objective;
import org.inexp.core.Options;
import org.inexp.core.Problem;
import org.inexp.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginConstraintsTest extends PluginFixture {
  private static final String PARTS =
      """
      export const objective = x => x[0], subgradient = x => [1, 0];
      const disc = {value: x => x[0] ** 2 + x[1] ** 2 - 4, gradient: x => x.map(v => 2 * v)};
      const diamond = {
        name: "size",
        radius: 2,
        value(x) { return Math.abs(x[0]) + Math.abs(x[1]) - this.radius; },
        subgradient: (x, epsilon) => ({vector: x.map(Math.sign), epsilon}),
      };
      """;

  private Problem with(String exports) {
    return problem(PARTS + "export const " + exports + ";");
  }

  @Test
  void aNonsmoothEntryMakesSideConstraintsOverTheEquationsAndBounds() {
    Problem problem =
        with("constraints = {inequalities: [disc, diamond], Aeq: [[0, 1]], beq: [-4], upper: 9}");

    assertThat(problem.set().contains(POINT)).isTrue();
    assertThat(problem.set().contains(new double[] {0, 0})).isFalse();
    assertThat(problem.set().contains(new double[] {10, -4})).isFalse();
    assertThat(problem.constraints())
        .extracting(Constraint::name)
        .containsExactly(Optional.empty(), Optional.of("size"));
    List<Objective> g =
        problem.constraints().stream().flatMap(each -> each.function().stream()).toList();
    assertThat(g).extracting(each -> each.value(POINT)).containsExactly(21.0, 5.0);
    assertThat(g.get(0).subgradient(POINT, 1).vector()).containsExactly(6, -8);
    assertThat(g.get(1).subgradient(POINT, 1).vector()).containsExactly(1, -1);
    assertThat(g).extracting(each -> each.subgradient(POINT, 1).epsilon()).containsOnly(0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linearOracle = c => c", "project = v => v", "set = {type: 'box'}"})
  void besideASetEveryPartIsASideConstraint(String set) {
    Problem problem =
        with(
            set
                + ", constraints = {inequalities: [disc], Aeq: [[1, 2]], beq: 7, lower: 0, upper: 3}");
    List<Constraint> all = problem.constraints();

    assertThat(problem.dimension()).isEqualTo(2);
    assertThat(problem.set().contains(POINT)).isTrue();
    assertThat(all)
        .extracting(each -> each.name().orElse(""))
        .containsExactly("", "Aeq row 1", "constraints.lower", "constraints.upper");
    assertThat(all.get(1).function().orElseThrow().value(POINT)).isEqualTo(-5);
    assertThat(List.of(all.get(1).lower(), all.get(1).upper())).containsOnly(7.0);
    assertThat(all.get(2).set().orElseThrow().contains(POINT)).isFalse();
    assertThat(all.get(3).set().orElseThrow().contains(POINT)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"name: 'disc'", "name: 3", "subgradient: x => x"})
  void smoothEntriesWithFurtherKeysStillSuitThePapersMethod(String key) {
    Problem problem = with("constraints = {upper: [9, 9], inequalities: [{...disc, " + key + "}]}");
    Options paper = Options.builder().step(Options.Step.DYNAMIC).build();

    assertThat(problem.constraints()).isEmpty();
    assertThat(Solver.solve(problem, paper).objective()).isCloseTo(-2, within(1e-5));
  }

  @Test
  void refusesAnEntryWithoutASlopeAndTwoOfOneName() {
    assertThat(
            faultOf(
                () -> with("constraints = {upper: [9, 9], inequalities: [{value: objective}]}")))
        .hasMessageContainingAll("line 9", "no function gradient(x), or subgradient(x)");
    assertThat(
            faultOf(() -> with("constraints = {upper: [9, 9], inequalities: [diamond, diamond]}")))
        .hasMessageContainingAll("line 9", "Two constraints are named \"size\"");
  }

  @Test
  void aSideConstraintThatIsNowhereFiniteFailsByName() {
    Problem problem =
        with("constraints = {upper: [9, 9], inequalities: [{...diamond, radius: NaN}]}");
    assertThat(Solver.solve(problem).message()).contains("\"size\"", "not finite");
  }
}
