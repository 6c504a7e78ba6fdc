package org.inexp.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inexp.plugin.SourceException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemFuzzTest {
  private static final Pattern VALUE =
      Pattern.compile("\\[[^\\[\\]{}]*]|\\{[^{}]*}|-?\\d[\\d.]*|true|'[^' ]*'(?=[,}])");
  private static final List<String> ODD_VALUES =
      List.of(
          "null",
          "[]",
          "[[]]",
          "{}",
          "''",
          "'inf'",
          "-1",
          "0",
          "0.5",
          "1e308",
          "1e999",
          "true",
          "[null]",
          "[1, 'a']",
          "[[1], 2]",
          "[[1, 2, 3]]",
          "'t.csv'",
          "'.'",
          "3000000000");

  @TempDir Path folder;

  static List<String> problems() {
    return List.of(
        """
        {'name': 'n', 'objective': {'type': 'sum', 'terms': [{'type': 'norm', 'p': 'inf', 'A': [[1, 2]], 'b': 1, 'weight': 2},
         {'type': 'quadratic', 'Q': [[1, 0], [0, 1]], 'c': [1, 2]}, {'type': 'hinge', 'A': [[1, 2], [3, 4]], 'b': ['u', 'v']}]}, // c
         'set': {'type': 'polytope', 'A': [[1, 1]], 'b': [1], 'Aeq': [[1, -1]], 'beq': 0, 'lower': [0, null]},
         'start': [0, 0], 'optimum': 1, 'solver': {'tol': 0.1, 'step': 'polyak'}}""",
        """
        {'objective': {'type': 'quantile', 'tau': 0.5, 'data': {'file': 't.csv', 'target': 'y', 'ignore': [1], 'intercept': true}},
         'set': {'type': 'product', 'sets': [{'type': 'k-sparse', 'k': 1, 'radius': 1}, {'type': 'hull', 'points': [[1], [2]]},
         {'type': 'ellipsoid', 'Q': [[1]], 'center': 0, 'nonnegative': true}]}, 'sense': 'min', 'dimension': 3}""",
        """
        {'objective': {'type': 'completion', 'entries': [[1, 2, 3]]}, 'solution': [[1, 2], [3, 4]],
         'set': {'type': 'nuclear-ball', 'rows': 2, 'columns': 2, 'radius': 1}}""",
        """
        {'objective': {'type': 'norm', 'p': 1}, 'constraints': [{'type': 'ball', 'p': 2, 'radius': 1, 'name': 'a'},
         {'type': 'quadratic', 'Q': [[0.1111, 0.3334], [0.3334, 1.0003]], 'atMost': 1}, {'type': 'linear', 'c': 1, 'equals': 0.5}]}""");
  }

  private Loading open() {
    Loading loading = new Loading(folder);
    loading.write("t.csv", "id,a,b,y\n1,2,3,4\n5,6,7,8\n");
    return loading;
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aDamagedTextLoadsOrIsRefused(String problem) {
    try (Loading loading = open()) {
      Fuzzer.run(
          problem.replace('\'', '"').getBytes(UTF_8),
          bytes -> loading.load(loading.write("p.json", new String(bytes, ISO_8859_1))));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void anyValueInAnyPlaceLoadsOrIsRefusedWithItsLine(String problem) {
    try (Loading loading = open()) {
      int refused = 0;
      Matcher matcher = VALUE.matcher(problem);
      for (int from = 1; matcher.find(from); from = matcher.start() + 1) {
        for (String odd : ODD_VALUES) {
          try {
            loading.load(
                problem.substring(0, matcher.start()) + odd + problem.substring(matcher.end()));
          } catch (SourceException fault) {
            refused++;
            assertThat(fault.line() > 0 || !fault.file().endsWith("problem.json"))
                .as(fault.getMessage())
                .isTrue();
          }
        }
      }
      assertThat(refused).isPositive();
    }
  }
}
