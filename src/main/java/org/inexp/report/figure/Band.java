package org.inexp.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inexp.report.layer.Scatter;
import org.inexp.report.layer.Series;
import org.inexp.report.text.Numbers;

/**
 * The median, least and greatest of several series, where all of them have a value. A series holds
 * its value between its points and after its last.
 */
record Band(double[] xs, double[] least, double[] middle, double[] greatest) {
  /** Places taken from all series together, at even and again at geometric spacing. */
  private static final int SAMPLES = 2000;

  static Band of(List<Series> all) {
    int each = Math.max(20, SAMPLES / all.size());
    double[] xs =
        all.stream()
            .flatMapToDouble(series -> sample(series.size(), each).mapToDouble(series::x))
            .sorted()
            .distinct()
            .filter(x -> all.stream().allMatch(series -> Double.isFinite(series.heldAt(x))))
            .toArray();
    Band band = new Band(xs, new double[xs.length], new double[xs.length], new double[xs.length]);
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i];
      double[] values = all.stream().mapToDouble(series -> series.heldAt(x)).sorted().toArray();
      int last = values.length - 1;
      band.least[i] = values[0];
      band.middle[i] = values[last / 2] / 2 + values[(last + 1) / 2] / 2;
      band.greatest[i] = values[last];
    }
    return band;
  }

  private static IntStream sample(int size, int count) {
    if (size <= 2 * count) {
      return IntStream.range(0, size);
    }
    return IntStream.rangeClosed(0, count)
        .flatMap(
            i ->
                IntStream.of(
                    (int) ((size - 1L) * i / count), (int) Math.pow(size - 1, (double) i / count)));
  }

  Series median() {
    return new Series(xs, middle);
  }

  Scatter outline() {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      corners.add(new double[] {xs[i], least[i]});
    }
    for (int i = xs.length - 1; i >= 0; i--) {
      corners.add(new double[] {xs[i], greatest[i]});
    }
    return new Scatter(corners);
  }

  String tooltip(String quantity, int index) {
    return String.join(
        "",
        quantity + " has the median " + Numbers.rounded(middle[index], 7),
        ", from " + Numbers.rounded(least[index], 7),
        " to " + Numbers.rounded(greatest[index], 7),
        ", at " + Numbers.rounded(xs[index], 7));
  }
}
