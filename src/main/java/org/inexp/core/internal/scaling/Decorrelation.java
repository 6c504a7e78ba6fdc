package org.inexp.core.internal.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.inexp.core.internal.Rounding;
import org.inexp.core.internal.Vectors;
import org.inexp.core.internal.linalg.DataMatrix;
import org.inexp.core.internal.linalg.Matrices;
import org.inexp.core.internal.linalg.Metric;
import org.inexp.core.internal.model.Design;

/**
 * What the designs say of the variables together: a metric in which they are not correlated, and
 * the directions that all of them ignore.
 *
 * @param dependent for each column that depends on earlier ones, to the last digits of every row,
 *     the combination of them that vanishes
 */
public record Decorrelation(Metric metric, Map<Integer, double[]> dependent) {
  /** The triangle of more variables takes longer than it saves. */
  private static final int MOST_VARIABLES = 600;

  private static final double MOST_WORK = 3e9;

  /** How often a sample may be extended by the rows that it should not have missed. */
  private static final int EXTENSIONS = 3;

  public static boolean isAffordable(List<Design> designs, int n) {
    return n > 1
        && n <= MOST_VARIABLES
        && !designs.isEmpty()
        && designs.stream().mapToDouble(RowSample::size).sum() * n * n <= MOST_WORK;
  }

  /**
   * Analyses some designs.
   *
   * @param sizes how large the slopes are along each variable, all positive
   * @param least a size under which no variable's slopes are taken to be
   */
  public static Decorrelation of(List<Design> designs, double[] sizes, double[] least) {
    double[] units =
        Arrays.stream(sizes).map(size -> Math.scalb(1.0, -Math.getExponent(size))).toArray();
    boolean known = designs.stream().noneMatch(design -> design.kind() == Design.Kind.SLOPES);
    RowSample sample = new RowSample(designs, units);
    for (int extension = 0; ; extension++) {
      Whitening whitening = new Whitening(sample.rows(), units.length, known);

      if (whitening.nullVectors().isEmpty() || sample.rows().isEmpty() || !known) {
        return new Decorrelation(whitening.metric(units, least), Map.of());
      }
      int before = sample.rows().size();
      boolean ignored =
          isIgnored(times(units, whitening.refined(mixture(whitening))), designs, sample);
      if (ignored || extension == EXTENSIONS || sample.rows().size() == before) {
        Metric metric = whitening.metric(units, least);
        double noise = Math.max(Rounding.TOLERANCE, Rounding.INNER_PRODUCT * metric.stretch());
        Map<Integer, double[]> dependent = new TreeMap<>();
        if (ignored) {
          whitening
              .nullVectors()
              .forEach(
                  (column, v) ->
                      dependent.put(
                          column,
                          Vectors.scaled(
                              1 / units[column], times(units, withoutRounding(v, noise)))));
        }
        return new Decorrelation(metric, dependent);
      }
    }
  }

  /** A random combination of the null vectors tests them all in one pass. */
  private static double[] mixture(Whitening whitening) {
    double[][] vectors = whitening.nullVectors().values().toArray(double[][]::new);
    return Matrices.combine(vectors, new Random(0).doubles(vectors.length, 1, 2).toArray());
  }

  /**
   * Tells whether every row ignores v to its last digits, and samples some of those that do not.
   */
  private static boolean isIgnored(double[] v, List<Design> designs, RowSample sample) {
    boolean ignored = true;
    for (Design design : designs) {
      DataMatrix a = design.rows();
      double[] products = a.preciseResidual(v, new double[a.rows()]);
      double[] terms = a.rowTerms(v);
      int[] seeing =
          IntStream.range(0, a.rows())
              .filter(i -> !(Math.abs(products[i]) <= Rounding.INNER_PRODUCT * terms[i]))
              .limit(4L * v.length)
              .toArray();
      ignored &= seeing.length == 0;
      if (design.kind() != Design.Kind.GRAM && RowSample.size(design) < a.rows()) {
        sample.add(design, 1, seeing);
      }
    }
    return ignored;
  }

  private static double[] withoutRounding(double[] v, double share) {
    double noise = share * Vectors.maxAbs(v);
    return Arrays.stream(v).map(entry -> Math.abs(entry) > noise ? entry : 0).toArray();
  }

  private static double[] times(double[] units, double[] v) {
    return IntStream.range(0, v.length).mapToDouble(j -> units[j] * v[j]).toArray();
  }

  /**
   * Returns what the last digits of these designs leave of a slope at x, in each dependent column.
   */
  public double[] noise(Stream<Design> designs, double[] x) {
    double[] terms = new double[x.length];
    designs.forEach(
        design -> {
          double weight =
              design.weight()
                  * (design.kind() == Design.Kind.GRAM
                      ? design.weight() * Vectors.absoluteDot(design.norms(), x)
                      : Math.sqrt(design.rows().rows()));
          Vectors.addTo(terms, weight, design.norms());
        });
    double[] noise = new double[x.length];
    dependent.forEach(
        (column, v) -> noise[column] = Rounding.LAST_DIGITS * Vectors.absoluteDot(v, terms));
    return noise;
  }
}
