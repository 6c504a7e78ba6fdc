package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.inexp.core.Condition;
import org.inexp.core.Options;
import org.inexp.core.Result;
import org.inexp.core.Solver;
import org.inexp.core.Status;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a file to a result that speaks in the file's names and signs. */
class ShadowPricesTest {
  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  private Result solve(String json, double optimum) {
    Result result =
        Solver.solve(loading.load(json).problem(), Options.builder().tolerance(1e-8).build());
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-6));
    return result;
  }

  /** Five tables would earn most. Each chair that is demanded earns 2 and displaces 2.5. */
  @Test
  void mpsRowsKeepTheirNamesAndSigns() {
    loading.write(
        "shop.mps",
        """
        NAME shop
        OBJSENSE MAX
        ROWS
         N profit
         L wood
         G demand
         L space
        COLUMNS
         tables profit 5 wood 2
         tables space 1
         chairs profit 2 wood 1
         chairs demand 1
        RHS
         rhs wood 10 demand 2
         rhs space 100
        ENDATA
        """);
    Map<String, Double> prices =
        solve(
                "{'objective': {'type': 'linear'}, 'set': {'type': 'polytope', 'file': 'shop.mps'}}",
                24)
            .multipliers();
    assertThat(prices).containsOnlyKeys("wood", "demand", "space");
    assertThat(prices.get("wood")).isCloseTo(2.5, within(1e-6));
    assertThat(prices.get("demand")).isCloseTo(-0.5, within(1e-6));
    assertThat(prices.get("space")).isCloseTo(0, within(1e-6));
  }

  @Test
  void writtenRowsGoByTheirKeyAndTheirBlock() {
    String block =
        "{'type': 'polytope', 'A': [[1, 0]], 'b': 1, 'Aeq': [[1, 1]], 'beq': 3, 'lower': 0}";
    Result result =
        solve(
            "{'objective': {'type': 'linear', 'c': [1, 2, 1, 2]}, 'set': {'type': 'product', 'sets': [%s, %s]}}"
                .formatted(block, block),
            10);
    assertThat(result.conditions())
        .extracting(Condition::name)
        .contains("set 1: A row 1", "set 1: Aeq row 1", "set 2: A row 1");
  }

  /** With −½‖x‖² ≥ t, the least x₁ is −√(−2t), whose slope at t = −2 is ½. */
  @Test
  void aConcaveQuadraticIsPricedByItsOwnLevel() {
    Result result =
        solve(
            """
            {'objective': {'type': 'linear', 'c': [1, 0]}, 'constraints':
              [{'name': 'disc', 'type': 'quadratic', 'Q': [[-1, 0], [0, -1]], 'atLeast': -2}]}""",
            -2);
    assertThat(result.multipliers().get("disc")).isCloseTo(0.5, within(1e-3));
  }
}
