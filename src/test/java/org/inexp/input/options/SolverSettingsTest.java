package org.inexp.input.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverSettingsTest {
  @Test
  void theUserWinsOverTheFileAndAnEmptyValueTakesAKeyOut() {
    assertThat(
            SolverSettings.merged(
                Map.of("absTol", "1", "tol", "2", "mu", "3"), Map.of("abs-tol", "4", "tol", "")))
        .isEqualTo(Map.of("absTol", "4", "mu", "3"));
  }

  @ParameterizedTest
  @CsvSource({
    "method, bundle, step, polyak",
    "method, bundle, preset, paper",
    "step, polyak, method, bundle",
    "step, polyak, preset, paper",
    "preset, paper, method, bundle",
    "preset, paper, step, exogenous"
  })
  void aChosenMethodReplacesTheFilesOther(
      String fileKey, String fileValue, String key, String value) {
    assertThat(SolverSettings.merged(Map.of(fileKey, fileValue), Map.of(key, value)))
        .isEqualTo(Map.of(key, value));
  }

  @ParameterizedTest
  @CsvSource({
    "method, subgradient, step, polyak",
    "step, polyak, method, subgradient",
    "preset, paper, method, subgradient",
    "preset, paper, step, dynamic"
  })
  void choicesThatAgreeBothStay(String fileKey, String fileValue, String key, String value) {
    assertThat(SolverSettings.merged(Map.of(fileKey, fileValue), Map.of(key, value)))
        .isEqualTo(Map.of(fileKey, fileValue, key, value));
  }
}
