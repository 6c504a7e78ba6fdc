package org.inexp.input.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.inexp.core.internal.plan.MethodDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MethodOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''          | ''        | ''    | bundle
          bundle      | polyak    | ''    | bundle
          subgradient | ''        | ''    | subgradient, dynamic step
          ''          | polyak    | ''    | subgradient, polyak step
          subgradient | exogenous | ''    | subgradient, exogenous step
          ''          | ''        | paper | paper preset
          subgradient | dynamic   | paper | paper preset
          """)
  void textsAndParsedOptionsChooseTheSameMethod(
      String method, String step, String preset, String title) {
    Map<String, String> texts =
        new HashMap<>(Map.of("method", method, "step", step, "preset", preset));
    texts.values().removeIf(String::isEmpty);

    assertThat(MethodOptions.chosen(texts).title()).isEqualTo(title);
    assertThat(MethodDescriptor.of(SolverOption.parse(texts)).title()).isEqualTo(title);
  }

  @ParameterizedTest
  @EnumSource
  void aMethodsSpellingChoosesIt(MethodDescriptor method) {
    Map<String, String> texts = new HashMap<>();
    MethodOptions.ALL.forEach(
        option -> texts.put(option.key(), MethodOptions.spelling(method, option)));

    assertThat(MethodOptions.chosen(texts)).isEqualTo(method);
  }

  @ParameterizedTest
  @CsvSource({
    "BUNDLE, step gamma theta lambda alpha beta delta0 path-bound",
    "DYNAMIC, alpha",
    "POLYAK, alpha delta0 path-bound",
    "EXOGENOUS, beta delta0 path-bound",
    "PAPER_PRESET, step alpha"
  })
  void aMethodIgnoresOnlyTheOptionsOfOthers(MethodDescriptor method, String ignored) {
    assertThat(
            Stream.of(SolverOption.values())
                .map(SolverOption::flag)
                .filter(flag -> !method.reads(flag)))
        .containsExactly(ignored.split(" "));
  }

  @Test
  void aRefusedRunStillHasAMethodToList() {
    assertThat(MethodOptions.chosen(Map.of("method", "subgradient", "step", "newton")))
        .isEqualTo(MethodDescriptor.DYNAMIC);
  }
}
