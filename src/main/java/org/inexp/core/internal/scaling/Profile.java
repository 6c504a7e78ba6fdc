package org.inexp.core.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Selection;
import org.inexp.core.internal.model.Design;

/**
 * The designs of the objective and of the curved constraints, weighted to be comparable, and the
 * size of the slopes that they give each variable.
 */
public final class Profile {
  private static final double BY_CHANCE = 2.5;

  private final List<Design> designs = new ArrayList<>();
  private final double[] sizes;

  public Profile(int dimension) {
    sizes = new double[dimension];
  }

  /** Returns the design that some of a function's slopes make, all brought to their mean length. */
  public static Design ofSlopes(List<double[]> given) {
    List<double[]> slopes = List.copyOf(given);
    int n = slopes.get(0).length;
    double[] sizes = IntStream.range(0, n).mapToDouble(j -> upperQuartile(slopes, j)).toArray();
    double[] lengths =
        slopes.stream().mapToDouble(slope -> Vectors.norm(Vectors.divided(slope, sizes))).toArray();
    double typical =
        Math.exp(
            Arrays.stream(lengths).filter(length -> length > 0).map(Math::log).average().orElse(0));
    double[] entries = new double[slopes.size() * n];
    for (int i = 0; i < lengths.length; i++) {
      double factor =
          lengths[i] > 0
              ? Math.scalb(1.0, Math.getExponent(typical) - Math.getExponent(lengths[i]))
              : 0;
      System.arraycopy(Vectors.scaled(factor, slopes.get(i)), 0, entries, i * n, n);
    }
    DataMatrix rows = Matrices.view(slopes.size(), n, entries);
    return new Design(
        Design.Kind.SLOPES, rows, evenedOut(rows.columnNorms()), 1 / Math.sqrt(slopes.size()));
  }

  /** Sizes near the median differ from it by chance, and to follow that would only distort. */
  private static double[] evenedOut(double[] sizes) {
    double[] seen = Arrays.stream(sizes).filter(size -> size > 0).toArray();
    double median = seen.length == 0 ? 0 : Selection.select(seen, seen.length / 2);
    return Arrays.stream(sizes)
        .map(size -> size < BY_CHANCE * median && median < BY_CHANCE * size ? median : size)
        .toArray();
  }

  /**
   * Neither a few slopes from far away, nor many that cancel to rounding, say how large an entry
   * is.
   */
  private static double upperQuartile(List<double[]> slopes, int entry) {
    double[] sizes = new double[slopes.size()];
    int count = 0;
    for (double[] slope : slopes) {
      sizes[count] = Math.abs(slope[entry]);
      count += slope[entry] == 0 ? 0 : 1;
    }
    return count == 0 ? 1 : Selection.select(Arrays.copyOf(sizes, count), 3 * count / 4);
  }

  /**
   * Counts the slopes whose entries' sizes differ from those before by more than a common factor.
   */
  private static int distinctShapes(DataMatrix slopes) {
    int count = 1;
    for (int i = 1; i < slopes.rows(); i++) {
      double[] ratios =
          Arrays.stream(Vectors.divided(slopes.row(i), slopes.row(i - 1)))
              .filter(ratio -> ratio != 0 && Double.isFinite(ratio))
              .map(Math::getExponent)
              .sorted()
              .toArray();
      count +=
          ratios.length > 1 && ratios[ratios.length * 3 / 4] > ratios[ratios.length / 4] + 1
              ? 1
              : 0;
    }
    return count;
  }

  /** Returns how many independent slopes the sizes rest on, where they are not known from data. */
  public int independentSlopes() {
    return designs.stream()
        .filter(design -> design.kind() == Design.Kind.SLOPES)
        .mapToInt(design -> distinctShapes(design.rows()))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * Adds a function.
   *
   * @param value about how large its values are
   * @param multiplier its weight; or 0, for the one that makes its slopes as large as those so far
   */
  public void add(Stream<Design> own, double value, double multiplier) {
    double size = value > 0 && Double.isFinite(value) ? value : 1;
    List<Design> all =
        own.map(design -> design.kind() == Design.Kind.GRAM ? design.times(size) : design).toList();
    double[] added = new double[sizes.length];
    all.forEach(design -> addTo(added, design.weight(), design.norms()));
    double factor =
        multiplier > 0
            ? multiplier
            : Math.exp(
                IntStream.range(0, sizes.length)
                    .filter(j -> sizes[j] > 0 && added[j] > 0)
                    .mapToDouble(j -> Math.log(sizes[j] / added[j]))
                    .average()
                    .orElse(0));
    addTo(sizes, factor, added);
    all.forEach(
        design ->
            designs.add(
                new Design(
                    design.kind(), design.rows(), design.norms(), factor * design.weight())));
  }

  private static void addTo(double[] sizes, double weight, double[] more) {
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.max(sizes[j], Math.min(Double.MAX_VALUE, weight * more[j]));
    }
  }

  public List<Design> designs() {
    return designs;
  }

  /** Returns the size of the slopes along each variable; 0 for one that no design sees. */
  public double[] sizes() {
    return sizes;
  }
}
