package org.inexp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.Objective;
import org.inexp.core.internal.linalg.Spectrum;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Covariances of fewer observations than assets are singular, so rounding makes them indefinite.
 */
class RoundedCovarianceTest {
  private static final Pattern CHANGE =
      Pattern.compile(
          "each diagonal entry is (multiplied by 1 \\+|raised by|lowered by) (\\S+\\d)");
  private static final String PROBLEM = "{'objective': {'type': 'quadratic', 'Q': 'q.csv'}}";

  @TempDir Path folder;
  @AutoClose Loading loading;

  @BeforeEach
  void open() {
    loading = new Loading(folder);
  }

  /** Returns a correlation matrix of rank n/2, times deviations that span some powers of ten. */
  private static double[][] covariance(int n, double decades, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      double[] row = IntStream.range(0, n / 2).mapToDouble(k -> random.nextGaussian()).toArray();
      double size = Math.sqrt(dot(row, row)) * Math.pow(10, decades * random.nextDouble());
      rows[i] = Arrays.stream(row).map(entry -> entry / size).toArray();
    }
    return Arrays.stream(rows)
        .map(a -> Arrays.stream(rows).mapToDouble(b -> dot(a, b)).toArray())
        .toArray(double[][]::new);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  private static DoubleUnaryOperator saving(String format) {
    return switch (format) {
      case "float" -> value -> (float) value;
      case "float as text" -> value -> Double.parseDouble(Float.toString((float) value));
      case "spreadsheet" ->
          value ->
              Math.abs(value) < 1e-4
                  ? new BigDecimal(value).round(new MathContext(6)).doubleValue()
                  : new BigDecimal(value).setScale(9, RoundingMode.HALF_UP).doubleValue();
      default -> value -> Double.parseDouble(String.format(Locale.ROOT, format, value));
    };
  }

  private double[][] save(double[][] exact, DoubleUnaryOperator saving) {
    double[][] q =
        Arrays.stream(exact)
            .map(row -> Arrays.stream(row).map(saving).toArray())
            .toArray(double[][]::new);
    loading.write(
        "q.csv",
        Arrays.stream(q)
            .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", ""))
            .collect(Collectors.joining("\n")));
    return q;
  }

  /** Returns Q with a share of the change that the last notice describes. */
  private double[][] described(double[][] q, double share) {
    Matcher change = CHANGE.matcher(loading.notices.get(loading.notices.size() - 1));
    assertThat(change.find()).isTrue();
    double amount = share * Double.parseDouble(change.group(2));
    double[][] changed = Arrays.stream(q).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < q.length; i++) {
      changed[i][i] +=
          switch (change.group(1)) {
            case "raised by" -> amount;
            case "lowered by" -> -amount;
            default -> amount * q[i][i];
          };
    }
    return changed;
  }

  private static double leastScaledEigenvalue(double[][] q) {
    DMatrixRMaj scaled = new DMatrixRMaj(q);
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j < q.length; j++) {
        scaled.set(i, j, q[i][j] / Math.sqrt(q[i][i] * q[j][j]));
      }
    }
    return Arrays.stream(Spectrum.of(scaled).values()).min().orElseThrow();
  }

  private static void assertHasMatrix(Objective f, double[][] q) {
    for (int i = 0; i < q.length; i++) {
      double[] axis = new double[q.length];
      axis[i] = 1;
      assertThat(f.subgradient(axis, 0).vector()).containsExactly(q[i], within(0.0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "%.2e, 12, 0",
    "%.2e, 30, 6",
    "%.5e, 60, 3",
    "%.7e, 10, 1",
    "%.8e, 30, 8",
    "%.3f, 40, 0",
    "%.4f, 8, 0",
    "%.4f, 100, 0",
    "%.6f, 30, 2",
    "%.6f, 30, 3.5",
    "%.12f, 20, 4",
    "%.0f, 20, -4",
    "float, 20, 2",
    "float as text, 20, 2",
    "spreadsheet, 30, 3"
  })
  void solvesTheMatrixOfTheNoticeWhichIsBarelySemidefinite(String format, int n, double decades) {
    for (long seed = 0; seed < 5; seed++) {
      double[][] q = save(covariance(n, decades, seed), saving(format));
      loading.notices.clear();
      Objective f = loading.load(PROBLEM).problem().objective();

      assertThat(loading.notices).singleElement().asString().contains("q.csv", "semidefinite");
      assertHasMatrix(f, described(q, 1));
      assertThat(leastScaledEigenvalue(described(q, 1))).isGreaterThan(-1e-14);
      assertThat(leastScaledEigenvalue(described(q, 0.8))).isNegative();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "%.5e, 3, 1e-3",
    "%.4f, 0, 1e-2",
    "%.8f, 1, 1e-3",
    "float, 2, 1e-4",
    "%.16e, 0, 1e-8"
  })
  void refusesWhatRoundingCannotExplain(String format, double decades, double shortfall) {
    double[][] q = covariance(40, decades, 1);
    for (int i = 0; i < q.length; i++) {
      q[i][i] *= 1 - shortfall;
    }
    save(q, saving(format));
    assertThat(loading.fault(PROBLEM)).hasMessageContaining("not positive semidefinite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[1, 2], [2, 1]]",
        "[[1, 1.1], [1.1, 1]]",
        "[[1, 1.001], [1.001, 1]]",
        "[[2, 2.001], [2.001, 2]]",
        "[[100, 101], [101, 102]]",
        "[[0, 1], [1, 0]]",
        "[[1, 0.9, 0.7], [0.9, 1, 0.3], [0.7, 0.3, 1]]",
        "[[1.2345, 0], [0, -0.0001]]",
        "[[0, 1.2345e-3], [1.2345e-3, 1.2345e-2]]",
        "[[1.2345e300, 1.7e308], [1.7e308, 1.2345e-300]]"
      })
  void takesTypedNumbersAsExact(String q) {
    assertThat(loading.fault("{'objective': {'type': 'quadratic', 'Q': " + q + "}}"))
        .hasMessageContaining("not positive semidefinite");
  }

  @Test
  void leavesASemidefiniteMatrixAlone() {
    double[][] q = save(covariance(10, 2, 1), value -> value);
    assertHasMatrix(loading.load(PROBLEM).problem().objective(), q);
    assertThat(loading.notices).isEmpty();
  }

  @Test
  void lowersTheDiagonalOfAConcaveConstraint() {
    double[][] q = save(covariance(10, 0, 1), value -> -saving("%.4f").applyAsDouble(value));
    Objective g =
        loading
            .load(
                """
                {'objective': {'type': 'norm', 'p': 1},
                 'constraints': [{'type': 'quadratic', 'Q': 'q.csv', 'atLeast': -1}]}""")
            .problem()
            .constraints()
            .get(0)
            .function()
            .orElseThrow();
    assertThat(loading.notices).singleElement().asString().contains("negative semidefinite");
    assertHasMatrix(g, described(q, 1));
  }

  /**
   * Each block is 0.1667·(7I − 11ᵀ) but for its diagonal of 1, so its least eigenvalue is −2e-4.
   */
  @Test
  void repairsASparseMatrixAndLeavesOtherVariablesOut() {
    int blocks = 500;
    int n = 7 * blocks + 1;
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
    text.append(n + " " + n + " " + 28 * blocks + "\n");
    for (int i = 0; i < n - 1; i++) {
      for (int j = i - i % 7; j <= i; j++) {
        text.append((i + 1) + " " + (j + 1) + (i == j ? " 1\n" : " -0.1667\n"));
      }
    }
    loading.write("q.mtx", text.toString());
    Objective f = loading.load(PROBLEM.replace("csv", "mtx")).problem().objective();
    double[] x = new double[n];
    x[n - 1] = 1;
    assertThat(f.value(x)).isZero();
    Arrays.fill(x, 0, 7, 1);
    assertThat(f.value(x)).isBetween(-1e-15, 3.5 * 0.15 * 2e-4);
  }
}
