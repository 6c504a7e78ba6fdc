package org.inexp.run.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.inexp.core.ProblemException;
import org.inexp.run.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final RunRequest BASE = Problems.request(Path.of("p.js"), "tol", "1e-3");

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void theBundleMethodRunsOnceBesideTheStepRules(int first, int second) {
    List<String> axes = List.of("method=bundle,subgradient", "step=dynamic,exogenous");

    List<RunRequest> requests =
        Sweep.expand(
            Problems.request(Path.of("any.json")),
            Sweep.parse(List.of(axes.get(first), axes.get(second))));

    assertThat(requests)
        .map(request -> Sweep.valueOf(request, "method") + " " + Sweep.valueOf(request, "step"))
        .containsExactly("bundle ", "subgradient dynamic", "subgradient exogenous");
  }

  @Test
  void everyCombinationComesOnceWithTheLastKeyFastest() {
    List<RunRequest> requests =
        Sweep.expand(BASE, Sweep.parse(List.of("max-iterations=5, 7", "param.seed=-1..0,9")));

    assertThat(requests)
        .map(each -> Sweep.valueOf(each, "maxIterations") + "/" + Sweep.valueOf(each, "param.seed"))
        .containsExactly("5/-1", "5/0", "5/9", "7/-1", "7/0", "7/9");
    assertThat(requests).allMatch(each -> each.options().get("tol").equals("1e-3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step | lists no values",
        "step=dynamic, | empty value",
        "seed=1,2 | param.NAME",
        "step=dynamic,polyack | polyack",
        "theta=0.1,0.5 | theta is 0.5",
        "param.n=5..1 | smaller end first",
        "param.n=1..999999999999 | 100,000 runs"
      })
  void aMistakeIsRefusedBeforeAnyRun(String text, String message) {
    assertThatThrownBy(() -> Sweep.expand(BASE, Sweep.parse(List.of(text))))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tooManyCombinationsAreRefused() {
    assertThatThrownBy(
            () -> Sweep.expand(BASE, Sweep.parse(List.of("param.a=1..1000", "param.b=1..1000"))))
        .hasMessageContaining("100,000 runs");
  }
}
