package org.inexp.report.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  private static final int SIZE = 1_000_000;
  private static final int WIDTH = 500;
  private static final double[] XS = IntStream.range(0, SIZE).asDoubleStream().toArray();

  private static Viewport view(double low, double high, boolean logarithmic) {
    return new Viewport(
        new Rectangle2D.Double(0, 0, WIDTH, 100),
        new Span(low, high, logarithmic),
        new Span(0, 1, false),
        false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thinningKeepsTheExtremesOfEveryPixelColumn(boolean logarithmic) {
    double[] ys = new Random(1).doubles(SIZE).toArray();
    ys[5000] = Double.NaN;
    ys[700_001] = Double.POSITIVE_INFINITY;
    Viewport view = view(1234.567, 987_654.321, logarithmic);

    int[] kept = new Series(XS, ys).thinned(view, 1);

    assertThat(kept)
        .hasSizeLessThanOrEqualTo(4 * WIDTH + 2)
        .isSorted()
        .startsWith(1234)
        .endsWith(987_655);
    assertThat(extremes(IntStream.of(kept), ys, view))
        .isDeepEqualTo(extremes(IntStream.range(0, SIZE), ys, view));
  }

  private static double[][] extremes(IntStream indices, double[] ys, Viewport view) {
    double[][] columns = new double[WIDTH][];
    indices.forEach(
        i -> {
          double pixel = view.pixelX(i);
          if (pixel >= 0 && pixel < WIDTH && Double.isFinite(ys[i])) {
            double[] old =
                columns[(int) pixel] == null ? new double[] {ys[i], ys[i]} : columns[(int) pixel];
            columns[(int) pixel] = new double[] {Math.min(old[0], ys[i]), Math.max(old[1], ys[i])};
          }
        });
    return columns;
  }

  @Test
  void zoomingInBringsBackEveryPointAndTheNeighboursOutside() {
    int[] kept = new Series(XS, XS).thinned(view(500_000.5, 500_100.5, false), 1);

    assertThat(kept).containsExactly(IntStream.rangeClosed(500_000, 500_101).toArray());
  }
}
