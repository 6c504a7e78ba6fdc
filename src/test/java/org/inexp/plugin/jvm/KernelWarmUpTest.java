package org.inexp.plugin.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.KernelChoice;
import org.inexp.core.internal.linalg.Kernels;
import org.inexp.core.internal.linalg.Panel;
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

  /** A JVM that does enough work for a warm-up, and prints what came of it. */
  static final class LongRun {
    private LongRun() {}

    public static void main(String[] arguments) throws InterruptedException {
      if (Boolean.parseBoolean(arguments[0])) {
        KernelWarmUp.install();
      }
      KernelChoice.forPass(KernelWarmUp.ENTRIES_WORTH_A_WARM_UP);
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
      return Arrays.hashCode(a.transposeTimes(a.times(Arrays.copyOf(entries, 50))));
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

  @Test
  void onlyFasterKernelsAreAdopted() {
    Kernels idle = new Idle();

    for (KernelTrial.Course course : KernelTrial.Course.values()) {
      assertThat(KernelTrial.faster(course, idle, Kernels.PLAIN)).isSameAs(idle);
      assertThat(KernelTrial.faster(course, Kernels.PLAIN, idle)).isSameAs(idle);
    }
  }

  /** Whether the vector kernels then win depends on the processor, so only their trial is held. */
  @ParameterizedTest
  @CsvSource({
    "true, @src/main/launcher/jvm.options, true",
    "true, --add-modules=jdk.incubator.vector, true",
    "true, -Xshare:auto, false",
    "false, @src/main/launcher/jvm.options, false",
    "false, --add-modules=jdk.incubator.vector, false"
  })
  void theVectorApiIsTriedOnlyIfAskedForAndWithinReach(boolean asked, String option, boolean tried)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-Xlog:class+load"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(LongRun.class.getName(), String.valueOf(asked)));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(output.contains("jdk.incubator.vector.DoubleVector")).isEqualTo(tried);
    // The JVM's log lines begin with a bracket. A stack trace would not.
    assertThat(output.lines().filter(line -> !line.matches("\\[.*|WARNING: Using incubator.*")))
        .containsExactly("products " + LongRun.products());
  }
}
