package org.inexp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.inexp.core.Sense;
import org.inexp.run.StoredProblem;
import org.junit.jupiter.api.Test;

class SolutionTextTest {
  private static List<String> lines(int rows, int columns, double... x) {
    StoredProblem problem =
        new StoredProblem(
            "",
            "",
            "",
            Sense.MIN,
            x.length,
            List.of(),
            rows,
            columns,
            0,
            new double[0],
            Map.of(),
            Map.of(),
            Map.of());
    return SolutionText.of(x, problem).lines().toList();
  }

  @Test
  void decimalPointsLineUp() {
    assertThat(lines(0, 0, -120.5, 0, 1.0 / 3, 2e-9))
        .containsExactly(
            "Solution:", "  x1  -120.5", "  x2     0", "  x3     0.3333333", "  x4     2e-9");
  }

  @Test
  void aSmallMatrixKeepsItsShape() {
    assertThat(lines(2, 3, 1, 2, 3, 40, 5, 6))
        .containsExactly("Solution:", "   1  2  3", "  40  5  6");
  }

  @Test
  void aLargeMatrixNamesItsNonzerosByRowAndColumn() {
    double[] x = new double[3 * 10];
    x[14] = 7;

    assertThat(lines(3, 10, x))
        .containsExactly("Solution: 1 of 30 entries is nonzero.", "  x(2, 5)  7");
  }

  @Test
  void aLongVectorShowsItsLargestEntries() {
    double[] x = IntStream.range(0, 1000).mapToDouble(i -> i % 50 == 0 ? -9 : 1).toArray();

    List<String> lines = lines(0, 0, x);

    assertThat(lines.get(0)).contains("1,000 of 1,000", "--json");
    assertThat(lines.subList(1, lines.size())).hasSize(20).allMatch(line -> line.endsWith("-9"));
  }
}
