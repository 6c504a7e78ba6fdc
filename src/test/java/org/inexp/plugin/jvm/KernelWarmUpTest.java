package org.inexp.plugin.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.DenseLdl;
import org.inexp.core.internal.linalg.Gram;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.Panel;
import org.inexp.core.internal.linalg.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class KernelWarmUpTest {
  /** Kernels that take no time. */
  private static final class Idle implements Kernels {
    @Override
    public void fourProducts(double[] a, int start, double[] x, double[] target, int at) {}

    @Override
    public void addFour(double[] a, int[] starts, double[] weights, double[] target) {}

    @Override
    public void addLowerProduct(
        double[][] target, Panel left, Panel right, int depth, int top, int end, int firstColumn) {}
  }

  /** A JVM that meets a square matrix of some size, and prints what came of it. */
  static final class LongRun {
    private LongRun() {}

    public static void main(String[] arguments) throws InterruptedException {
      if (Boolean.parseBoolean(arguments[0])) {
        KernelWarmUp.install();
      }
      int side = Integer.parseInt(arguments[1]);
      KernelChoice.expect(side, side);
      KernelChoice.forPass((long) side * side);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().startsWith("inexp")) {
          thread.join();
        }
      }
      System.out.println("products " + products());
    }

    static int products() {
      double[] entries = new Random(1).doubles(40 * 50, -1, 1).toArray();
      DataMatrix a = DataMatrix.wrap(DMatrixRMaj.wrap(40, 50, entries));
      double[] x = a.transposeTimes(a.times(Arrays.copyOf(entries, 50)));
      SymmetricMatrix matrix = new SymmetricMatrix(50);
      new Gram(a).addTo(matrix, new Random(2).doubles(40).toArray());
      DenseLdl.of(matrix, new boolean[50], new double[50]).solve(x);
      return Arrays.hashCode(x);
    }
  }

  @Test
  void plainAndVectorKernelsGiveTheSameBits() {
    Random random = new Random(1);
    Kernels vector = new VectorKernels();
    for (int width : new int[] {1, 3, 4, 7, 8, 50, 203}) {
      double[] a = random.doubles(6L * width, -1, 1).map(e -> Math.pow(e, 9)).toArray();
      double[] x = random.doubles(width, -1, 1).toArray();
      double[] plainProducts = new double[6];
      double[] vectorProducts = new double[6];
      Kernels.PLAIN.fourProducts(a, width, x, plainProducts, 1);
      vector.fourProducts(a, width, x, vectorProducts, 1);
      assertThat(vectorProducts).isEqualTo(plainProducts);
      assertThat(plainProducts[4]).isCloseTo(Vectors.dot(a, 4 * width, x, 0, width), within(1e-14));

      int[] starts = {5 * width, 0, 2 * width, 2 * width};
      double[] weights = random.doubles(4, -1, 1).toArray();
      double[] plainSum = x.clone();
      double[] vectorSum = x.clone();
      Kernels.PLAIN.addFour(a, starts, weights, plainSum);
      vector.addFour(a, starts, weights, vectorSum);
      assertThat(vectorSum).isEqualTo(plainSum).isNotEqualTo(x);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 0, 0", "37, 8, 0, 0", "64, 64, 4, 0", "103, 12, 44, 32", "130, 4, 64, 64"})
  void plainAndVectorProductsGiveTheSameBits(int size, int depth, int top, int firstColumn) {
    Random random = new Random(1);
    Panel left = randomPanel(random, size);
    Panel right = randomPanel(random, size);
    double[][] plain = new double[size][];
    Arrays.setAll(plain, i -> random.doubles((i / Panel.STRIP + 1L) * Panel.STRIP).toArray());
    double[][] vector = Arrays.stream(plain).map(double[]::clone).toArray(double[][]::new);
    double corner = plain[size - 1][size - 1];

    Kernels.PLAIN.addLowerProduct(plain, left, right, depth, top, size, firstColumn);
    new VectorKernels().addLowerProduct(vector, left, right, depth, top, size, firstColumn);

    assertThat(plain[size - 1][size - 1]).isNotEqualTo(corner);
    for (int i = 0; i < size; i++) {
      assertThat(Arrays.copyOf(vector[i], i + 1)).isEqualTo(Arrays.copyOf(plain[i], i + 1));
    }
  }

  /** A panel is empty where all its rows have the weight 0. */
  @Test
  void aProductOfNoRowsAddsNothing() {
    Panel panel = randomPanel(new Random(1), 8);
    double[][] target = new double[8][Panel.STRIP];

    new VectorKernels().addLowerProduct(target, panel, panel, 0, 0, 8, 0);
    assertThat(target).isDeepEqualTo(new double[8][Panel.STRIP]);
  }

  private static Panel randomPanel(Random random, int columns) {
    Panel panel = new Panel(columns);
    for (int k = 0; k < Panel.DEPTH; k++) {
      Arrays.setAll(panel.rows[k], j -> random.nextGaussian());
      panel.pack(k, 0, columns);
    }
    return panel;
  }

  /** The launcher turns the API's own checks off. */
  @Test
  void theVectorKernelsRefuseArraysThatAreTooShort() {
    Kernels vector = new VectorKernels();
    double[] four = new double[4];
    Panel panel = new Panel(4);
    List<ThrowingCallable> calls =
        List.of(
            () -> vector.fourProducts(new double[15], 0, four, four, 0),
            () -> vector.fourProducts(new double[16], 0, four, four, 1),
            () -> vector.addFour(four, new int[] {0, 0, 0, 1}, four, four),
            () -> vector.addLowerProduct(new double[4][3], panel, panel, 4, 0, 4, 0));
    for (ThrowingCallable call : calls) {
      assertThatThrownBy(call).hasStackTraceContaining("Lanes.checked");
    }
  }

  @Test
  void onlyFasterKernelsAreAdopted() {
    Kernels idle = new Idle();

    for (KernelRace race : KernelRace.values()) {
      assertThat(race.faster(idle, Kernels.PLAIN)).isSameAs(idle);
      assertThat(race.faster(Kernels.PLAIN, idle)).isSameAs(idle);
    }
  }

  /** Whether the vector kernels then win depends on the processor, so only their trial is held. */
  @ParameterizedTest
  @CsvSource({
    "true, 40000, @src/main/launcher/jvm.options, true",
    "true, 40000, --add-modules=jdk.incubator.vector, true",
    "true, 100, @src/main/launcher/jvm.options, false",
    "true, 40000, -Xshare:auto, false",
    "false, 40000, @src/main/launcher/jvm.options, false",
    "false, 40000, --add-modules=jdk.incubator.vector, false"
  })
  void theVectorApiIsTriedOnlyIfAskedForWorthwhileAndWithinReach(
      boolean asked, int side, String option, boolean tried) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-Xlog:class+load"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(LongRun.class.getName(), String.valueOf(asked), String.valueOf(side)));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(output.contains("jdk.incubator.vector.DoubleVector")).isEqualTo(tried);
    // The JVM's log lines begin with a bracket. A stack trace would not.
    assertThat(output.lines().filter(line -> !line.matches("\\[.*|WARNING: Using incubator.*")))
        .containsExactly("products " + LongRun.products());
  }
}
